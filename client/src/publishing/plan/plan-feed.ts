import { useEffect, useState } from 'react';
import { hasStatus, schoolUrl } from '../../api/http';
import type { Dto } from '../../api/types';
import { call, follow } from '../connection';

/** Spreads the phones' requests after a change, and lets a burst of changes cause one. */
const SPREAD_MS = 600;
/** Nothing is pushed when the day turns over. */
const RELOAD_MS = 10 * 60_000;

export interface Link {
  schoolId: string;
  token?: string;
}

export interface Live {
  /** Rises whenever what is shown should be read again. */
  edition: number;
  staleSince: Date | null;
  refused: boolean;
}

export function useLive({ schoolId, token }: Link): Live {
  const [live, setLive] = useState<Live>({ edition: 0, staleSince: null, refused: false });
  useEffect(() => {
    let timer: number | undefined;
    const reloadSoon = (): void => {
      timer ??= window.setTimeout(() => {
        timer = undefined;
        if (socket.connected)
          setLive((last) => ({ edition: last.edition + 1, staleSince: null, refused: false }));
      }, Math.random() * SPREAD_MS);
    };
    const { socket, stop } = follow(
      { schoolId, token, channels: ['plan'] },
      {
        lost: () => setLive((last) => ({ ...last, staleSince: last.staleSince ?? new Date() })),
        refused: () => setLive((last) => ({ ...last, refused: true })),
      },
    );
    socket.on('plan', reloadSoon);
    const clock = setInterval(reloadSoon, RELOAD_MS);
    return () => {
      clearTimeout(timer);
      clearInterval(clock);
      stop();
    };
  }, [schoolId, token]);
  return live;
}

const RETRY_MS = 5000;

interface Answered<T> {
  answer: T | null;
  failedAt: Date | null;
  forbidden?: boolean;
}

/** Reads a route of the school, again with each edition, and keeps the last answer meanwhile. */
export function useAnswer<T>(
  { schoolId, token }: Link,
  route: string,
  query: object,
  edition: number,
): Answered<T> {
  const url = schoolUrl(schoolId, route, { query });
  const [result, setResult] = useState<Answered<T>>({
    answer: null,
    failedAt: null,
  });
  useEffect(() => {
    let wanted = true;
    const read = (): void =>
      void call<T>(url, { token }).then(
        (answer) => wanted && setResult({ answer, failedAt: null }),
        (error) => {
          if (!wanted) return;
          const forbidden = hasStatus(error, 401) || hasStatus(error, 403);
          setResult((last) => ({ ...last, failedAt: last.failedAt ?? new Date(), forbidden }));
          if (!forbidden) setTimeout(() => wanted && read(), RETRY_MS);
        },
      );
    read();
    return () => void (wanted = false);
  }, [url, token, edition]);
  return result;
}

export interface Sender {
  /** Null if it failed; `error` then says why. */
  send: <T = Dto['ReceiptDto']>(route: string, body?: object, method?: string) => Promise<T | null>;
  busy: boolean;
  error: Error | null;
}

export function useSender({ schoolId, token }: Link): Sender {
  const [status, setStatus] = useState<Omit<Sender, 'send'>>({ busy: false, error: null });
  async function send<T>(route: string, body?: object, method?: string): Promise<T | null> {
    setStatus({ busy: true, error: null });
    try {
      const answer = await call<T>(schoolUrl(schoolId, route, {}), { token, body, method });
      setStatus({ busy: false, error: null });
      return answer;
    } catch (error) {
      setStatus({ busy: false, error: error as Error });
      return null;
    }
  }
  return { ...status, send };
}

/** State that this browser remembers. */
export function useStored<T>(key: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(
    () => (JSON.parse(localStorage.getItem(key) ?? 'null') as T | null) ?? initial,
  );
  return [
    value,
    (next) => {
      localStorage.setItem(key, JSON.stringify(next));
      setValue(next);
    },
  ];
}
