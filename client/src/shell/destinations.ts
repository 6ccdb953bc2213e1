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
  /** What can be done with them there. It narrows a search, as in "MÜL absent". */
  jobs?: string;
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
  const plansFirst = pages.toSorted(
    (a, b) => Number(b.path === 'timetable') - Number(a.path === 'timetable'),
  );
  const jobsOn = ({ actions = [] }: Page): string => actions.map(([, name]) => name[language]).join(' ');
  return [
    ...pages.map(({ path, title, icon }) => ({ label: title[language], within: '', path, icon })),
    ...pages.flatMap((page) =>
      (page.actions ?? []).map(([query, name]) => onPage(page, name[language], query)),
    ),
    ...plansFirst.flatMap((page) =>
      (['teacher', 'group', 'room'] as const).flatMap((kind) =>
        records[kind].flatMap((record) => {
          const query = page.shows?.[kind]?.(
            encodeURIComponent(record.id),
            'kind' in record && record.kind === 'class',
          );
          return query
            ? [{ ...onPage(page, fullName(record), query), code: record.code, jobs: jobsOn(page) }]
            : [];
        }),
      ),
    ),
  ];
}
