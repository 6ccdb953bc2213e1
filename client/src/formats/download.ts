import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { Refused, schoolUrl } from '../api/http';
import type { Dto, Input, SchoolRoute } from '../api/types';
import { pastMoment } from '../history/past';
import { currentLanguage } from '../i18n/language';
import { useMembership } from '../shell/membership';
import { saveFile } from './save-file';

/** Fetches a file in the page's language, and saves it under the name that the server gives it. */
export function useDownload<Route extends SchoolRoute<'get'>>(
  route: Route,
): UseMutationResult<void, Error, Input<'get', Route>> {
  const { id } = useMembership();
  return useMutation({
    async mutationFn(input: Input<'get', Route>) {
      const past = pastMoment();
      const headers = { 'Accept-Language': currentLanguage(), ...(past ? { 'Belfry-As-Of': past } : {}) };
      const response = await fetch(schoolUrl(id, route, input), { headers });
      if (!response.ok) throw new Refused((await response.json()) as Dto['ProblemDto']);
      const disposition = response.headers.get('Content-Disposition') ?? '';
      const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1];
      const name = encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/.exec(disposition)?.[1];
      saveFile(name ?? 'Belfry', await response.blob());
    },
  });
}
