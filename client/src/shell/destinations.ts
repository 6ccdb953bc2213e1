import type { Icon } from '@tabler/icons-react';
import type { Language } from '../../../src/events/domain/text';
import { fullName, type School } from '../school/school';
import type { Page } from './page';

export interface Destination {
  label: string;
  /** The page that it is on, unless it is that page. */
  within: string;
  /** Below the school. */
  path: string;
  icon: Icon;
  /** Set for a teacher, group or room. */
  code?: string;
}

/** All that the search box can jump to from these pages. */
export function destinationsOf(pages: Page[], school: School, language: Language): Destination[] {
  const records = { teacher: school.teachers, group: school.groups, room: school.rooms };
  const onPage = ({ path, title, icon }: Page, label: string, query: string): Destination => ({
    label,
    within: title[language],
    path: `${path}?${query}`,
    icon,
  });
  return [
    ...pages.map(({ path, title, icon }) => ({ label: title[language], within: '', path, icon })),
    ...pages.flatMap((page) =>
      (page.actions ?? []).map(([query, name]) => onPage(page, name[language], query)),
    ),
    ...pages.flatMap((page) =>
      (['teacher', 'group', 'room'] as const).flatMap((kind) =>
        records[kind].flatMap((record) => {
          const query = page.shows?.[kind]?.(
            encodeURIComponent(record.id),
            'kind' in record && record.kind === 'class',
          );
          return query ? [{ ...onPage(page, fullName(record), query), code: record.code }] : [];
        }),
      ),
    ),
  ];
}

const plain = (words: string): string => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Those that have every word, whatever its case and accents. An exact code comes first, then what begins so. */
export function matching(destinations: Destination[], query: string): Destination[] {
  const wanted = plain(query).split(/\s+/).filter(Boolean);
  const rank = ({ code, label }: Destination): number =>
    code && wanted.includes(plain(code)) ? 0 : plain(label).startsWith(wanted[0] ?? '') ? 1 : 2;
  return destinations
    .filter(({ label, within }) => wanted.every((word) => plain(`${label} ${within}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
