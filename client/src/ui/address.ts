import { useLocation, useSearchParams } from 'react-router';

type Change = Record<string, string | null>;

/** What a page shows is kept in its address, so that it survives a reload and can be passed on. */
export function useAddress(): [read: (name: string) => string | null, change: (values: Change) => void] {
  const [params, setParams] = useSearchParams();
  const { pathname } = useLocation();
  const change = (values: Change): void => {
    // An answer that arrives after the user has left the page must not bring them back.
    if (location.pathname !== pathname) return;
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(values)) {
      if (value === null) next.delete(name);
      else next.set(name, value);
    }
    setParams(next, { replace: true });
  };
  return [(name) => params.get(name), change];
}
