import type { Destination } from './destinations';

const plain = (words: string): string => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const lacking = (wanted: string[], words: string): string[] => {
  const own = plain(words);
  return wanted.filter((word) => !own.includes(word));
};

/** Those that have every word, whatever its case and accents. An exact code comes first, then what begins so. */
export function matching(destinations: Destination[], query: string): Destination[] {
  const wanted = plain(query).split(/\s+/).filter(Boolean);
  const rank = ({ code, label }: Destination): number =>
    code && wanted.includes(plain(code)) ? 0 : plain(label).startsWith(wanted[0] ?? '') ? 1 : 2;
  return destinations
    .filter(({ label, within, jobs }) => {
      const rest = lacking(wanted, label);
      return lacking(rest, jobs && rest.length < wanted.length ? `${within} ${jobs}` : within).length === 0;
    })
    .sort((a, b) => rank(a) - rank(b));
}
