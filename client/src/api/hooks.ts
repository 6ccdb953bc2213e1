import {
  keepPreviousData,
  useMutation,
  useQuery,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { usePastMoment } from '../history/past';
import { useLanguage } from '../i18n/language';
import { useMembership } from '../shell/membership';
import { Refused, request, schoolUrl } from './http';
import { pastRefusal } from './past-refusal';
import { reloadAfter } from './query-client';
import type { Answer, Input, Method, SchoolRoute } from './types';

interface ReadOptions {
  /** The kinds of change that can alter the answer, such as `teacher`. Left out, every commit reloads it. */
  watch?: readonly string[];
  /** Shows the last answer while the one for new input loads. */
  keep?: boolean;
  /** For an answer that also changes with the time. */
  everyMs?: number;
}

/** Reads from the current school, and keeps the answer up to date. With null as input, it waits. */
export function useRead<Route extends SchoolRoute<'get'>>(
  route: Route,
  input: Input<'get', Route> | null,
  { watch, keep, everyMs }: ReadOptions = {},
): UseQueryResult<Answer<'get', Route>> {
  const { id } = useMembership();
  const url = input && schoolUrl(id, route, input);
  const past = usePastMoment();
  return useQuery({
    queryKey: [id, url, useLanguage(), past],
    queryFn: () => request<Answer<'get', Route>>('get', url!),
    enabled: url !== null,
    meta: { watch },
    refetchInterval: everyMs,
    placeholderData: keep || past ? keepPreviousData : undefined,
  });
}

/** For a request that is not an edit of the plan, or cannot wait in the outbox. Edits go through `useEdit`. */
export function useAction<M extends Method, Route extends SchoolRoute<M>>(
  method: M,
  route: Route,
  { reloads = true } = {},
): UseMutationResult<Answer<M, Route>, Error, Input<M, Route>> {
  const { id } = useMembership();
  return useMutation({
    mutationFn: (input: Input<M, Route>) => {
      const problem = pastRefusal();
      if (problem) throw new Refused(problem);
      return request<Answer<M, Route>>(method, schoolUrl(id, route, input), input.body);
    },
    onSettled: () => void (reloads && reloadAfter(id, [])),
  });
}
