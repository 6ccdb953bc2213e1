import type { Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { asIs, text, type Text } from '../../events/domain/text.js';
import { fitsGrid, type Slot } from '../../school/domain/grid.js';
import { editRecords, requireAll } from '../../school/domain/record-edits.js';
import { rules } from './events.js';
import { TOPICS } from './rules/catalogue.js';
import { lunchBreak } from './rules/kinds/lunch-break.js';
import { virtualRoom } from './rules/kinds/virtual-room.js';
import { PARAM_LABELS, whomOf } from './rules/labels.js';
import type { RuleKind } from './rules/rule-kind.js';
import {
  MOST_RANKS,
  PLACES,
  type LessonSelector,
  type Params,
  type ParamTypes,
  type Place,
  type Rule,
} from './rules/rule.js';
import type { TimetableState } from './timetable.js';

export type RuleFields = Omit<Rule, 'id'>;

const MOST_COUNT = 10_000;

export const editRules = editRecords<TimetableState, Rule, RuleFields>({
  records: rules,
  blank: () => ({ kind: '', whom: null, lessons: {}, params: {}, weight: null, enabled: true }),
  required: ['kind'],
  fieldsOf: ({ id: _, ...fields }) => ({ strictness: 'normal', ...fields }),
  recordOf: (id, fields) => ({ id, ...fields }),
  check({ fields, written, path }, _, state) {
    const kind = TOPICS.flatMap(({ kinds }) => kinds).find(({ name }) => name === fields.kind);
    if (!kind)
      throw invalid(`${path}.kind`, text('There is no such kind of rule.', 'Diese Regelart gibt es nicht.'));
    if (written.kind || written.whom !== undefined) requireWhom(state, kind, fields.whom, `${path}.whom`);
    if (written.kind || written.params) requireParams(state, kind, fields.params, `${path}.params`);
    if (written.lessons) requireSelector(state, written.lessons, `${path}.lessons`);
    if (fields.lessons.perPerson && (!fields.whom || fields.whom.type === 'rooms')) {
      throw invalid(
        `${path}.whom`,
        text(
          'Choose the teachers or classes for each of whom the rule holds.',
          'Bitte die Lehrkräfte oder Klassen wählen, für die die Regel einzeln gilt.',
        ),
      );
    }
  },
});

function requireWhom(state: TimetableState, kind: RuleKind, whom: Rule['whom'], field: string): void {
  const { types, required } = whomOf(kind);
  if (whom ? !types.includes(whom.type) || whom.ids?.length === 0 : required) {
    const { en, de } = kind.title;
    throw invalid(field, text(`Choose whom "${en}" applies to.`, `Bitte wählen, für wen „${de}“ gilt.`));
  }
  if (!whom) return;
  if (kind === virtualRoom && !whom.ids)
    throw invalid(
      `${field}.ids`,
      text('Name the room that stands for the others.', 'Bitte den Raum nennen, der für die anderen steht.'),
    );
  requireAll(state[whom.type], whom.ids, `${field}.ids`);
  requireAll(state[whom.type], whom.except, `${field}.except`);
}

function requireSelector(state: TimetableState, selector: LessonSelector, field: string): void {
  requireAll(state.lessons, selector.ids, `${field}.ids`);
  requireAll(state.subjects, selector.subjectIds, `${field}.subjectIds`);
  if (selector.teacherId) found(state.teachers, selector.teacherId, `${field}.teacherId`);
  if (selector.groupId) found(state.groups, selector.groupId, `${field}.groupId`);
  if (selector.subjectId) found(state.subjects, selector.subjectId, `${field}.subjectId`);
}

const whole = (value: unknown, below: number): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < below;

const listOf = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(fits);

const isSlot = ({ grid }: TimetableState, value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.keys(value).sort().join() === 'day,period' &&
  Object.values(value).every(Number.isInteger) &&
  fitsGrid(grid, value as Slot);

const areRooms = (state: TimetableState, value: unknown): boolean =>
  listOf(value, (id) => state.rooms.has(id as Id)) && (value as Id[]).length > 0;

const PARAMS: Record<keyof ParamTypes, [fits: (state: TimetableState, value: unknown) => boolean, be: Text]> =
  {
    count: [
      (_, value) => whole(value, MOST_COUNT + 1),
      text(`a whole number up to ${MOST_COUNT}`, `eine ganze Zahl bis ${MOST_COUNT}`),
    ],
    percent: [(_, value) => whole(value, 101), text('a whole number up to 100', 'eine ganze Zahl bis 100')],
    place: [
      (_, value) => PLACES.includes(value as Place),
      text(`one of ${PLACES.join(', ')}`, `eines von ${PLACES.join(', ')}`),
    ],
    ranks: [
      (state, value) =>
        listOf(value, (rank) => listOf(rank, (each) => isSlot(state, each))) &&
        (value as Slot[][]).length <= MOST_RANKS &&
        (value as Slot[][]).flat().length > 0,
      text(
        `one to ${MOST_RANKS} ranks with slots of the grid`,
        `eine Folge von 1 bis ${MOST_RANKS} Rängen mit Zeiten im Raster`,
      ),
    ],
    flag: [(_, value) => typeof value === 'boolean', text('yes or no', 'ja oder nein')],
    period: [
      ({ grid }, value) => whole(value, grid.periods.length),
      text('a period of the grid', 'eine Stunde des Rasters'),
    ],
    tag: [
      (_, value) => typeof value === 'string' && /^\P{Cc}{1,300}$/u.test(value),
      text('a tag', 'ein Kennzeichen'),
    ],
    slots: [
      (state, value) => listOf(value, (each) => isSlot(state, each)) && (value as Slot[]).length > 0,
      text('one or more slots of the grid', 'mindestens eine Zeit im Raster'),
    ],
    rooms: [areRooms, text('one or more rooms', 'mindestens ein Raum')],
    roomSets: [
      (state, value) => listOf(value, (each) => areRooms(state, each)) && (value as Id[][]).length > 0,
      text('one or more sets of rooms', 'mindestens eine Auswahl von Räumen'),
    ],
  };

function requireParams(state: TimetableState, kind: RuleKind, params: Params, field: string): void {
  const unknown = Object.keys(params).find((name) => !Object.hasOwn(kind.params, name));
  if (unknown !== undefined) {
    throw invalid(
      field,
      text(`This kind of rule has no "${unknown}".`, `Diese Regelart kennt kein „${unknown}“.`),
    );
  }
  for (const [name, type] of Object.entries(kind.params)) {
    const [fits, be] = PARAMS[type];
    if (fits(state, params[name])) continue;
    const label = PARAM_LABELS[name] ?? asIs(name);
    throw invalid(
      `${field}.${name}`,
      text(`"${label.en}" must be ${be.en}.`, `„${label.de}“ muss ${be.de} sein.`),
    );
  }
  if (Number(params['firstPeriod']) > Number(params['lastPeriod'])) {
    throw invalid(
      `${field}.lastPeriod`,
      text('The last period lies before the first.', 'Die letzte Stunde liegt vor der ersten.'),
    );
  }
  if (
    kind === lunchBreak &&
    Number(params['periods']) > Number(params['lastPeriod']) - Number(params['firstPeriod']) + 1
  ) {
    throw invalid(
      `${field}.periods`,
      text(
        'The lunch break is longer than the periods that it may take.',
        'Die Mittagspause ist länger als der Zeitraum dafür.',
      ),
    );
  }
}
