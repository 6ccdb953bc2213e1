import { pastMoment } from '../history/past';
import { currentLanguage } from '../i18n/language';
import type { Dto, Method } from './types';

/** The server answered, and said no. Any other error means that the outcome is unknown. */
export class Refused extends Error {
  constructor(readonly problem: Dto['ProblemDto']) {
    super(problem.message);
  }
}

export const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof Refused && error.problem.status === status;

export function schoolUrl(
  schoolId: string,
  route: string,
  { path, query }: { path?: object; query?: unknown },
): string {
  const values: Record<string, string> = { ...path, schoolId };
  const filled = `/api/schools/{schoolId}${route}`.replace(/\{(\w+)\}/g, (_, name: string) =>
    encodeURIComponent(values[name]!),
  );
  const given = Object.entries<string | undefined>({ ...(query as object) }).filter(
    ([, value]) => value !== undefined,
  );
  return given.length > 0 ? `${filled}?${new URLSearchParams(given as string[][])}` : filled;
}

/** It waits as long as the server takes, since a search may take minutes. */
export async function request<T>(
  method: Method,
  url: string,
  body?: unknown,
  signal?: AbortSignal,
): Promise<T> {
  const isFile = body instanceof Blob;
  const past = method === 'get' && url.startsWith('/api/schools/') && pastMoment();
  const response = await fetch(url, {
    method: method.toUpperCase(),
    headers: {
      'Accept-Language': currentLanguage(),
      ...(past ? { 'Belfry-As-Of': past } : {}),
      ...(body === undefined
        ? {}
        : { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' }),
    },
    body: isFile ? body : JSON.stringify(body),
    signal,
  });
  // A proxy's error page is not JSON, and so counts as no answer.
  const answer: unknown = response.status === 204 ? undefined : await response.json();
  if (response.ok) return answer as T;
  throw new Refused(answer as Dto['ProblemDto']);
}

/** `crypto.randomUUID` does not exist on plain HTTP, which schools use within their own network. */
export const newCommandId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
