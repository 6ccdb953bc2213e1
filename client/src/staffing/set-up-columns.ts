import { text } from '../../../src/events/domain/text';
import { isIsoDate } from '../../../src/school/domain/dates';
import { MONTH_PATTERN } from '../../../src/school/domain/months';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import {
  BadCell,
  choice,
  label,
  oneCode,
  plain,
  whole,
  type Column,
  type Spelling,
} from '../school/tables/columns';
import { useAmounts, type Tables } from './staffing';

export const LISTS = [
  'adjustments',
  'partTime',
  'posts',
  'wishes',
  'levels',
  'quotas',
  'subjects',
  'classes',
  'terms',
] as const;
export type List = (typeof LISTS)[number];
export type AnyRow = Record<string, unknown> & { id: string };

const useTexts = defineTexts({
  teacherId: ['Teacher', 'Lehrkraft'],
  subjectId: ['Subject', 'Fach'],
  classId: ['Class', 'Klasse'],
  kind: ['Kind', 'Art'],
  amount: ['Periods', 'Stunden'],
  periods: ['Periods', 'Stunden'],
  why: ['Reason', 'Grund'],
  termId: ['Only in term', 'Nur im Abschnitt'],
  from: ['From', 'Ab'],
  to: ['Until', 'Bis'],
  lowest: ['From year', 'Ab Jahrgang'],
  highest: ['Up to year', 'Bis Jahrgang'],
  level: ['Year', 'Jahrgang'],
  track: ['Track', 'Zweig'],
  weight: ['Weight', 'Faktor'],
  rotationYears: ['New teacher after years', 'Wechsel nach Jahren'],
  name: ['Name', 'Name'],
  weeks: ['Weeks of teaching', 'Unterrichtswochen'],
  carries: ['Takes over balances', 'Übernimmt Salden'],
  reduction: ['reduction', 'Ermäßigung'],
  addition: ['addition', 'Zuschlag'],
  carried: ['carried', 'Übertrag'],
  likes: ['likes', 'gern'],
  dislikes: ['dislikes', 'ungern'],
  refuses: ['refuses', 'lehnt ab'],
  yes: ['yes', 'ja'],
  no: ['no', 'nein'],
  whyExample: ['Library', 'Bibliothek'],
  nameExample: ['First half', '1. Halbjahr'],
});

/** Takes ISO, and the German order with dots. */
const dated = (isValid: (iso: string) => boolean, example: string): Spelling<string> => ({
  show: (value) => value,
  read(written) {
    const parts = written.includes('.') ? written.trim().split('.').reverse() : written.trim().split('-');
    const iso = parts.map((part) => part.padStart(2, '0')).join('-');
    if (isValid(iso)) return iso;
    throw new BadCell(
      text(`"${written}" is not like ${example}.`, `„${written}“ hat nicht die Form ${example}.`),
    );
  },
});

/** The columns of each of staffing's lists. */
export function useColumns({ terms, quotas, adjustments }: Tables): Record<List, Column<AnyRow>[]> {
  const [t, { spelling: decimal }] = [useTexts(), useAmounts()];
  const { teachers, subjects, groups, today } = useSchool();
  const column = (
    key: Parameters<typeof t>[0],
    spelling: Spelling<unknown>,
    example?: string,
  ): Column<AnyRow> => ({
    key,
    title: t(key),
    example,
    ...spelling,
  });
  const classes = groups.filter(({ kind }) => kind === 'class' || kind === 'year');
  const teacher = column('teacherId', oneCode(teachers), teachers[0]?.code);
  const [subject, group] = [column('subjectId', oneCode(subjects)), column('classId', oneCode(classes))];
  const years = [column('lowest', whole), column('highest', whole)];
  const reasons = label([...quotas, ...adjustments].map(({ why }) => why!));
  const why = { ...column('why', reasons, t('whyExample')), width: 2 };
  const weight = column('weight', decimal, '1');
  const date = dated(isIsoDate, today);
  const yesOrNo = choice({ yes: t('yes'), no: t('no') });
  const flag: Spelling<boolean> = {
    ...yesOrNo,
    show: (value) => t(value ? 'yes' : 'no'),
    read: (written) => yesOrNo.read(written) === 'yes',
  };
  return {
    adjustments: [
      teacher,
      column('amount', decimal, '2'),
      why,
      column(
        'kind',
        choice({ reduction: t('reduction'), addition: t('addition'), carried: t('carried') }),
        t('reduction'),
      ),
      column('termId', oneCode(terms.map(({ id, name }) => ({ id, code: name! })))),
    ],
    partTime: [
      teacher,
      column('periods', decimal, '18'),
      column(
        'from',
        dated((iso) => MONTH_PATTERN.test(iso), today.slice(0, 7)),
        today.slice(0, 7),
      ),
    ],
    posts: [teacher, column('periods', decimal, '28')],
    wishes: [
      teacher,
      column(
        'kind',
        choice({ likes: t('likes'), dislikes: t('dislikes'), refuses: t('refuses') }),
        t('likes'),
      ),
      subject,
      group,
      ...years,
    ],
    levels: [teacher, subject, ...years],
    quotas: [why, column('periods', decimal, '10')],
    subjects: [subject, weight, column('rotationYears', whole)],
    classes: [group, column('level', whole), column('track', plain), weight],
    terms: [
      column('name', plain, t('nameExample')),
      column('from', date, today),
      column('to', date),
      column('weeks', whole, '40'),
      column('carries', flag, t('yes')),
    ],
  };
}
