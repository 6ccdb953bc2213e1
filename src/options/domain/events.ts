import { same } from '../../events/domain/collections.js';
import { defineEvent, type Event, type EventKind, type Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { defineSetting } from '../../events/domain/setting.js';
import { listed, text } from '../../events/domain/text.js';
import { codeOf } from '../../school/domain/names.js';
import { choicesOf, offerName, pupilName } from './options.js';
import type { Choice, OptionBlock, OptionCourse, OptionsState, OptionYear, Wish } from './options.js';

export const optionYears = defineRecords<OptionsState, OptionYear>({
  name: 'OptionYear',
  table: (state) => state.optionYears,
  label: ({ name }) => text(`the options of ${name}`, `Kurswahl ${name}`),
});

export const optionBlocks = defineRecords<OptionsState, OptionBlock>({
  name: 'OptionBlock',
  table: (state) => state.optionBlocks,
  label: ({ code }) => text(`block ${code}`, `Schiene ${code}`),
});

export const optionCourses = defineRecords<OptionsState, OptionCourse>({
  name: 'OptionCourse',
  table: (state) => state.optionCourses,
  label: ({ code }) => text(`the option course ${code}`, `Kurs ${code}`),
});

export const wishOf = ({ subjectId, level, status }: Wish): Wish => ({ subjectId, level, status });

/** What a pupil has chosen. A seat stays as long as its subject does; it is given up by an event of its own. */
export const ChoicesChanged: EventKind<OptionsState, { pupilId: Id; from: Wish[]; to: Wish[] }> = defineEvent(
  {
    type: 'ChoicesChanged',
    evolve(state, { pupilId, to }) {
      const before = choicesOf(state, pupilId);
      const choices = to.map((wish) => {
        const { courseId = null, pinned = false } =
          before.find((each) => each.subjectId === wish.subjectId) ?? {};
        return { ...wish, courseId, pinned };
      });
      if (choices.length > 0) state.choices.set(pupilId, { id: pupilId, choices });
      else state.choices.delete(pupilId);
    },
    opposite: ({ pupilId, from, to }) => ChoicesChanged.of({ pupilId, from: to, to: from }),
    stands: (state, { pupilId, from, to }) =>
      same(choicesOf(state, pupilId).map(wishOf), to) &&
      choicesOf(state, pupilId).every((choice) => !choice.courseId || offers(from, choice)),
    topics: ({ pupilId }) => [`choices:${pupilId}`, `pupil:${pupilId}`],
    describe({ pupilId, to }, state) {
      const [name, chosen] = [
        pupilName(state, pupilId),
        listed(
          to.map((wish) => offerName(state, wish)),
          12,
        ),
      ];
      return chosen
        ? text(`${name} chose ${chosen}`, `${name} wählt ${chosen}`)
        : text(`Cleared the choices of ${name}`, `Wahl von ${name} geleert`);
    },
  },
);

const offers = (wishes: Wish[], { subjectId, level }: Wish): boolean =>
  wishes.some((each) => each.subjectId === subjectId && each.level === level);

export type Seat = Pick<Choice, 'courseId' | 'pinned'>;
export const NO_SEAT: Seat = { courseId: null, pinned: false };
const seatOf = ({ courseId, pinned }: Seat): Seat => ({ courseId, pinned });

export const PupilSeated: EventKind<OptionsState, { pupilId: Id; subjectId: Id; from: Seat; to: Seat }> =
  defineEvent({
    type: 'PupilSeated',
    evolve(state, { pupilId, subjectId, to }) {
      const choices = choicesOf(state, pupilId).map((each) =>
        each.subjectId === subjectId ? { ...each, ...to } : each,
      );
      state.choices.set(pupilId, { id: pupilId, choices });
    },
    opposite: (change) => PupilSeated.of({ ...change, from: change.to, to: change.from }),
    stands: (state, { pupilId, subjectId, to }) =>
      choicesOf(state, pupilId).some((each) => each.subjectId === subjectId && same(seatOf(each), to)),
    topics: ({ pupilId }) => [`choices:${pupilId}`, `pupil:${pupilId}`],
    describe({ pupilId, from, to }, state) {
      const name = pupilName(state, pupilId);
      const [was, is] = [from, to].map(({ courseId }) => courseId && codeOf(state.optionCourses, courseId));
      if (!is) return text(`Took ${name} out of ${was}`, `${name} aus ${was} genommen`);
      if (!was) return text(`Put ${name} into ${is}`, `${name} ${is} zugeteilt`);
      if (from.courseId !== to.courseId)
        return text(`Moved ${name} from ${was} to ${is}`, `${name} von ${was} nach ${is} umgeteilt`);
      return to.pinned
        ? text(`Pinned ${name} in ${is}`, `${name} in ${is} fixiert`)
        : text(`Unpinned ${name} in ${is}`, `Fixierung von ${name} in ${is} gelöst`);
    },
  });

/** The event, if any, that gives a choice this seat. */
export const seating = (pupilId: Id, choice: Choice, to: Seat): Event[] =>
  same(seatOf(choice), to)
    ? []
    : [PupilSeated.of({ pupilId, subjectId: choice.subjectId, from: seatOf(choice), to })];

/** The events, if any, after which a pupil has these wishes. Seats for those that stay are kept. */
export function choosing(state: OptionsState, pupilId: Id, wishes: Wish[]): Event[] {
  const before = choicesOf(state, pupilId);
  const [from, to] = [before.map(wishOf), wishes.map(wishOf)];
  if (same(from, to)) return [];
  return [
    ...before.flatMap((choice) => (offers(to, choice) ? [] : seating(pupilId, choice, NO_SEAT))),
    ChoicesChanged.of({ pupilId, from, to }),
  ];
}

export const BandsArranged = defineSetting<OptionsState, 'bandGrid'>('BandsArranged', 'bandGrid', () =>
  text('Arranged the rows of bands', 'Zeilen der Bänder geordnet'),
);

export const optionsEvents: EventKind<OptionsState>[] = [
  ...[optionYears, optionBlocks, optionCourses].flatMap((records) => records.events),
  ChoicesChanged,
  PupilSeated,
  BandsArranged,
];
