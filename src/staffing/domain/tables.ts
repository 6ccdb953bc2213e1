import Big from 'big.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import { difference, type Records } from '../../events/domain/records.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { requireOrder } from '../../school/domain/commands.js';
import { daysBetween } from '../../school/domain/dates.js';
import type { Fields } from '../../school/domain/master-data.js';
import { editRecords, type Edits } from '../../school/domain/record-edits.js';
import { EVERY_WEEK } from '../../school/domain/weeks.js';
import type { Amount } from '../../statistics/domain/amounts.js';
import { requireWeeks } from '../../timetable/domain/course-edits.js';
import { LARGEST_POST } from './contracts.js';
import * as events from './events.js';
import type * as staffing from './staffing.js';
import type { StaffingState } from './staffing.js';
import { LONGEST_TERM_DAYS, USUAL_WEEKS } from './terms.js';

const NAMED = {
  teacherId: 'teachers',
  subjectId: 'subjects',
  classId: 'groups',
  termId: 'staffingTerms',
} as const;

function requireNamed(state: StaffingState, fields: object, path: string): void {
  for (const [field, table] of Object.entries(NAMED)) {
    const id = (fields as Record<string, Id | null | undefined>)[field];
    if (id) found<unknown>(state[table], id, `${path}.${field}`);
  }
}

interface Table<R> {
  records: Records<StaffingState, R>;
  blank: Partial<Fields<R>>;
  required: (keyof Fields<R> & string)[];
  /** No two records have the same. */
  keyOf?(record: R): unknown;
  check?(record: R, path: string, state: StaffingState, table: Map<Id, R>): void;
}

const editing = <R extends { id: Id }>(table: Table<R>): Command<StaffingState, Edits<Fields<R>>> =>
  editRecords<StaffingState, R, Fields<R>>({
    records: table.records,
    required: table.required,
    blank: () => table.blank as Fields<R>,
    fieldsOf: ({ id: _, ...fields }) => fields as Fields<R>,
    recordOf: (id, fields) => ({ id, ...fields }) as unknown as R,
    check({ id, path }, all, state) {
      const record = all.get(id)!;
      requireNamed(state, record, path);
      table.check?.(record, path, state, all);
      const key = table.keyOf?.(record);
      if (
        key === undefined ||
        ![...all.values()].some((each) => each !== record && table.keyOf!(each) === key)
      )
        return;
      const { en, de } = table.records.label(record, state);
      throw conflict('exists', text(`There already is an entry for ${en}.`, `Es gibt schon: ${de}.`), {
        field: path,
      });
    },
  });

export const editCurriculum = editing<staffing.CurriculumRow>({
  records: events.curriculumRows,
  blank: { track: '', weeks: EVERY_WEEK, weight: '1' },
  required: ['level', 'subjectId', 'split'],
  keyOf: ({ level, track, subjectId }) => [level, subjectId, track].join(),
  check({ split, weeks }, path, state) {
    requireWeeks(weeks, `${path}.weeks`);
    if (split.length > 0 && split.every((length) => length <= state.grid.periods.length)) return;
    throw invalid(
      `${path}.split`,
      text(
        'Give at least one lesson, and none longer than a day.',
        'Bitte mindestens einen Block angeben, keinen länger als ein Tag.',
      ),
    );
  },
});

export const editClassTerms = editing<staffing.ClassTerms>({
  records: events.classTerms,
  blank: { level: null, track: '', weight: '1' },
  required: ['classId'],
  keyOf: ({ classId }) => classId,
});

export const editSubjectTerms = editing<staffing.SubjectTerms>({
  records: events.subjectTerms,
  blank: { weight: '1', rotationYears: null },
  required: ['subjectId'],
  keyOf: ({ subjectId }) => subjectId,
});

function requirePost(periods: Amount, field: string): void {
  if (new Big(periods).lte(LARGEST_POST)) return;
  throw invalid(
    field,
    text(
      `A full post has up to ${LARGEST_POST} periods.`,
      `Eine volle Stelle hat höchstens ${LARGEST_POST} Stunden.`,
    ),
  );
}

export const editPosts = editing<staffing.Post>({
  records: events.posts,
  blank: {},
  required: ['teacherId', 'periods'],
  keyOf: ({ teacherId }) => teacherId,
  check: ({ periods }, path) => requirePost(periods, `${path}.periods`),
});

export const editQuotas = editing<staffing.Quota>({
  records: events.quotas,
  blank: {},
  required: ['why', 'periods'],
  keyOf: ({ why }) => why.toLowerCase(),
});

const ANY_LEVEL = { subjectId: null, lowest: null, highest: null };

function requireLevels({ lowest, highest }: staffing.LevelRange, path: string): void {
  if ((lowest ?? 0) <= (highest ?? Infinity)) return;
  throw invalid(
    `${path}.highest`,
    text('The highest year lies below the lowest.', 'Der höchste Jahrgang liegt unter dem niedrigsten.'),
  );
}

export const editLevelRanges = editing<staffing.LevelRange>({
  records: events.levelRanges,
  blank: ANY_LEVEL,
  required: ['teacherId'],
  check: requireLevels,
});

export const editWishes = editing<staffing.TeachingWish>({
  records: events.wishes,
  blank: { ...ANY_LEVEL, classId: null, kind: 'likes' },
  required: ['teacherId'],
  check: requireLevels,
});

export const editTerms = editing<staffing.Term>({
  records: events.terms,
  blank: { weeks: USUAL_WEEKS, carries: true },
  required: ['name', 'from', 'to'],
  keyOf: ({ name }) => name,
  check({ from, to }, path) {
    requireOrder(from, to, `${path}.to`);
    if (daysBetween(from, to) < LONGEST_TERM_DAYS) return;
    throw invalid(
      `${path}.to`,
      text(
        `A term has up to ${LONGEST_TERM_DAYS} days.`,
        `Ein Abschnitt hat höchstens ${LONGEST_TERM_DAYS} Tage.`,
      ),
    );
  },
});

export type AdjustmentFields = Omit<Fields<staffing.Adjustment>, 'why'> & { why: string };

export const adjustmentFields = ({ id: _, why, ...fields }: staffing.Adjustment): AdjustmentFields => ({
  ...fields,
  why: why.details ?? '',
});

export const editAdjustments = editRecords<StaffingState, staffing.Adjustment, AdjustmentFields>({
  records: events.adjustments,
  blank: () => ({ teacherId: '', kind: 'reduction', amount: '0', why: '', termId: null }),
  required: ['teacherId', 'amount', 'why'],
  fieldsOf: adjustmentFields,
  recordOf: (id, { why, ...fields }) => ({ id, ...fields, why: personal(fields.teacherId, why) }),
  check({ fields, path }, _, state) {
    requireNamed(state, fields, path);
    if (!state.teachers.get(fields.teacherId)!.personal.details) {
      throw conflict(
        'erased',
        text("This teacher's details have been erased.", 'Die Daten dieser Lehrkraft wurden gelöscht.'),
      );
    }
    if (fields.kind === 'carried' && !fields.termId) {
      throw invalid(
        `${path}.termId`,
        text(
          'A carried balance needs the term that it opens.',
          'Ein Übertrag braucht den Abschnitt, den er eröffnet.',
        ),
      );
    }
    if (fields.kind === 'carried' || new Big(fields.amount).gt(0)) return;
    throw invalid(
      `${path}.amount`,
      text('An addition or a reduction lies above 0.', 'Ein Zuschlag oder eine Ermäßigung liegt über 0.'),
    );
  },
});

export const changeStaffingSettings: Command<StaffingState, Partial<staffing.StaffingSettings>> = {
  name: 'ChangeStaffingSettings',
  decide(state, wanted) {
    if (wanted.fullPost) requirePost(wanted.fullPost, 'fullPost');
    if ((wanted.eveningFrom ?? -1) >= state.grid.periods.length)
      throw invalid('eveningFrom', text('The day has no such period.', 'Diese Stunde gibt es nicht.'));
    const { to } = difference(state.staffingSettings, wanted) ?? {};
    const known = Object.entries(to ?? {}).filter(([name]) => name in state.staffingSettings);
    return events.StaffingSettingsChanged.set(state, {
      ...state.staffingSettings,
      ...Object.fromEntries(known),
    });
  },
};
