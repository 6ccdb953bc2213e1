import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { Refused, schoolUrl } from '../api/http';
import type { Dto, Input, SchoolRoute } from '../api/types';
import { pastMoment } from '../history/past';
import { currentLanguage } from '../i18n/language';
import { useMembership } from '../shell/membership';
import { saveFile } from './save-file';

/** Fetches a file in the page's language and as of its moment, under the name that the server gives it. */
export async function fetchFile(url: string): Promise<File> {
  const past = pastMoment();
  const headers = { 'Accept-Language': currentLanguage(), ...(past ? { 'Belfry-As-Of': past } : {}) };
  const response = await fetch(url, { headers });
  if (!response.ok) throw new Refused((await response.json()) as Dto['ProblemDto']);
  const disposition = response.headers.get('Content-Disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1];
  const name = encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/.exec(disposition)?.[1];
  const blob = await response.blob();
  return new File([blob], name ?? 'Belfry', { type: blob.type });
}

/** Saves the file that a route answers with. */
export function useDownload<Route extends SchoolRoute<'get'>>(
  route: Route,
): UseMutationResult<void, Error, Input<'get', Route>> {
  const { id } = useMembership();
  return useMutation({
    async mutationFn(input: Input<'get', Route>) {
      const file = await fetchFile(schoolUrl(id, route, input));
      saveFile(file.name, file);
    },
  });
}
