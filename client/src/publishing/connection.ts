import { io, type Socket } from 'socket.io-client';
import { Refused } from '../api/http';
import type { Dto } from '../api/types';
import { pastMoment } from '../history/past';
import { currentLanguage } from '../i18n/language';

// How the light pages reach the server: with a token from their address, or as whoever is signed in.

const TIMEOUT_MS = 20_000;
const RETRY_MS = 10_000;

/** A GET, or with a body a POST, unless `method` says otherwise. */
export async function call<T>(
  url: string,
  { token, body, method = body ? 'POST' : 'GET' }: { token?: string; body?: object; method?: string } = {},
): Promise<T> {
  const past = method === 'GET' && pastMoment();
  const response = await fetch(url, {
    method,
    headers: {
      'Accept-Language': currentLanguage(),
      ...(past && { 'Belfry-As-Of': past }),
      ...(token && { Authorization: `Bearer ${token}` }),
      ...(body && { 'Content-Type': 'application/json' }),
    },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const answer: unknown = response.status === 204 ? undefined : await response.json();
  if (response.ok) return answer as T;
  throw new Refused(answer as Dto['ProblemDto']);
}

/** Listens to a channel, and never gives up. Only a refusal of the credentials counts as `refused`. */
export function follow(
  auth: { token?: string; schoolId?: string; profileId?: string; channels: string[] },
  { lost, refused }: { lost: () => void; refused: () => void },
): { socket: Socket; stop: () => void } {
  const socket = io({ auth, forceNew: true, reconnectionDelay: 500, reconnectionDelayMax: 3000 });
  socket.on('revoked', refused).on('disconnect', lost);
  socket.on('connect_error', ({ data }: Error & { data?: Dto['ProblemDto'] }) =>
    data && data.status < 429 ? refused() : lost(),
  );
  const retry = setInterval(() => socket.active || socket.connect(), RETRY_MS);
  return {
    socket,
    stop() {
      clearInterval(retry);
      socket.off().close();
    },
  };
}

/** The token after the # of the address. A new one loads the page anew. */
export function tokenInAddress(): string | undefined {
  onhashchange = () => location.reload();
  return location.hash.slice(1) || undefined;
}
