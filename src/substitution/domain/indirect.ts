import type { Id } from '../../events/domain/event.js';
import { schoolDayFrom } from '../../school/domain/calendar.js';
import { addDays } from '../../school/domain/dates.js';
import { breachesOf } from './breaches.js';
import { hasStarted, isOver } from './clock.js';
import { staffOf, type Traits } from './criteria.js';
import { dayOf, type Entry } from './day.js';
import { refOf, type When } from './decision.js';
import { haveSamePupils, mayLapse } from './edges.js';
import type { Measure } from './measure.js';
import { best, byRank, capacityOf, measureFor, optionOf, type Option, type Situation } from './option.js';
import { RECIPES } from './recipes.js';
import { isMerit, weightOf, type Criterion } from './settings.js';
import { isFixed, paidEdit, Sketch } from './sketch.js';

/** Of each kind that takes more than one move, a vacancy keeps this many. */
const MOST_OF_A_KIND = 6;
/** Where no two lessons can be swapped within the rules, this many rings of three are tried. */
const MOST_RINGS = 4;

/** An untouched lesson that is still to come, and is all that its pupils have in that period. */
function isMovable({ state, now }: Situation, entry: Entry): boolean {
  const { kind, teacherIds } = entry.content;
  if (kind !== 'lesson' || teacherIds.length === 0 || entry.atoms.size === 0 || entry.edits.length > 0)
    return false;
  const day = dayOf(state, entry.date);
  return (
    !isFixed(entry) &&
    day.vacanciesIn(entry).length === 0 &&
    !hasStarted(state, entry, now) &&
    isAlone(day.heldFor(entry.atoms), entry)
  );
}

const isAlone = (lessons: Entry[], entry: Entry): boolean =>
  lessons.every((other) => other === entry || other.period !== entry.period);

const lessonsLike = (situation: Situation, entry: Entry, date: string): Entry[] =>
  dayOf(situation.state, date)
    .heldFor(entry.atoms)
    .filter((other) => other !== entry && haveSamePupils(other, entry) && isMovable(situation, other));

const canTeach = ({ state }: Situation, { content }: Entry, when: When): boolean =>
  content.teacherIds.every((id) => dayOf(state, when.date).isFree(id, when.period));

/** Tries a measure out. Each teacher whom it moves adds what speaks against their new period. */
function attempt(situation: Situation, measure: Measure, traits: Traits, more: Partial<Option>): Option[] {
  const { state, vacancy } = situation;
  const sketch = new Sketch(state, 'sketch');
  RECIPES[measure.kind](sketch, measure);
  if (!sketch.fits()) return [];
  const all = { ...traits };
  for (const step of sketch.steps) {
    if (step.action !== 'add') continue;
    for (const teacherId of step.content.teacherIds) {
      const presence = staffOf(state, step.date).presence(teacherId, step.period, step.content.roomIds);
      for (const [criterion, times] of Object.entries(presence) as [Criterion, number][]) {
        if (!isMerit(criterion)) all[criterion] = (all[criterion] ?? 0) + times;
      }
    }
  }
  const others = [...sketch.touched].filter((entry) => entry !== vacancy.entry).map(({ key }) => key);
  const claims = [...sketch.claims(), ...others];
  return [
    optionOf(situation, measure, all, { ...more, claims, moving: { steps: sketch.steps, breaches: [] } }),
  ];
}

/** The best of some attempts, with what the timetable has against each. That only lowers them, so the rest need no asking. */
function judged(situation: Situation, attempts: Option[], most = MOST_OF_A_KIND): Option[] {
  const options: Option[] = [];
  let clean = 0;
  for (const option of attempts.sort(byRank)) {
    const { steps } = option.moving!;
    const breaches = breachesOf(situation.state, steps);
    const traits = { ...option.traits };
    for (const { criterion } of breaches) traits[criterion] = 1;
    options.push(optionOf(situation, option.measure, traits, { ...option, moving: { steps, breaches } }));
    if (breaches.length === 0 && ++clean === most) break;
  }
  return best(options, most);
}

/** The pairs of lessons in another class whose exchange would free a teacher for the vacancy. */
function exchangesFreeing(situation: Situation, teacherId: Id): [Entry, Entry][] {
  const { staff, vacancy } = situation;
  const [own, second] = staff.day.occupying(teacherId, vacancy.period);
  if (!own?.content.teacherIds.includes(teacherId) || second || !isMovable(situation, own)) return [];
  return staff.day
    .heldFor(own.atoms)
    .filter((other) => canTeach(situation, own, other) && canTeach(situation, other, own))
    .filter((other) => haveSamePupils(other, own) && isMovable(situation, other))
    .map((other) => [own, other]);
}

/** Covers by a teacher of the class who is busy, and is freed by an exchange in the class that they are in. */
export function coversByExchange(situation: Situation): Option[] {
  const { state, staff, vacancy } = situation;
  const options = [...state.teachers.keys()].flatMap((substituteId) => {
    if (
      !staff.knowsClass(substituteId, vacancy.entry) ||
      vacancy.entry.content.teacherIds.includes(substituteId)
    )
      return [];
    if (staff.of(substituteId).strip[vacancy.period] !== 'lesson') return [];
    const traits = {
      exchange: 1,
      ...staff.affinity(substituteId, vacancy.entry),
      ...staff.load(substituteId),
    };
    const more = {
      automatic: capacityOf(state, staff, substituteId) > 0,
      gives: `staffed:${vacancy.entry.key}`,
    };
    return exchangesFreeing(situation, substituteId).flatMap((pair) =>
      attempt(
        situation,
        measureFor(situation, 'cover', { substituteId, exchange: pair.map(refOf) }),
        traits,
        more,
      ),
    );
  });
  return judged(situation, options);
}

/** The class's own lessons, this day and the next few, each with its distance in school days. */
function sourcesFor(situation: Situation): Map<Entry, number> {
  const { state, vacancy } = situation;
  const sources = new Map<Entry, number>();
  let date: string | null = vacancy.date;
  for (let away = 0; date && away <= state.coverSettings.daysAhead; away++) {
    for (const entry of lessonsLike(situation, vacancy.entry, date)) sources.set(entry, away);
    date = schoolDayFrom(state, addDays(date, 1));
  }
  return sources;
}

/** The class's lessons that could take the vacancy's period, and the option that moves some of them. */
function movingInto(situation: Situation): {
  sources: Entry[];
  move: (kind: 'pull' | 'swap', others: Entry[], traits: Traits, exchange?: Entry[]) => Option[];
} {
  const { state, staff, vacancy, now } = situation;
  const hole = vacancy.entry;
  const stays =
    hole.atoms.size === 0 ||
    isFixed(hole) ||
    isOver(state, hole, now) ||
    !isAlone(staff.day.heldFor(hole.atoms), hole);
  const distances = stays ? new Map<Entry, number>() : sourcesFor(situation);
  const settings = state.coverSettings;
  return {
    sources: [...distances.keys()],
    move(kind, others, traits, exchange) {
      const away = Math.max(...others.map((entry) => distances.get(entry)!));
      const measure = measureFor(situation, kind, {
        others: others.map(refOf),
        ...(exchange && { exchange: exchange.map(refOf) }),
      });
      return attempt(
        situation,
        measure,
        { pull: 1, ...traits, ...(away > 0 && { 'days-away': away }) },
        {
          teacherId: others.at(kind === 'swap' ? -1 : 0)!.content.teacherIds[0],
          automatic: away === 0 || weightOf(settings, 'pull') > away * weightOf(settings, 'days-away'),
        },
      );
    },
  };
}

const canBeSwapped = ({ content, vacated }: Entry): boolean =>
  content.kind === 'lesson' && vacated.length === 0;

/** Swaps after which a lesson has its own rooms again. */
export function swapsForRoom(situation: Situation): Option[] {
  const { state, vacancy } = situation;
  const hole = vacancy.entry;
  if (!canBeSwapped(hole) || paidEdit(hole)) return [];
  const { sources, move } = movingInto(situation);
  const swaps = sources
    .filter(({ date, period }) => hole.content.roomIds.every((id) => dayOf(state, date).isFree(id, period)))
    .filter((source) => canTeach(situation, source, hole) && canTeach(situation, hole, source))
    .flatMap((source) => move('swap', [source], { 'subject-room': 1 }));
  return judged(situation, swaps);
}

/**
 * Fills the period with another lesson of the class: an edge lesson, directly, through a third teacher or
 * through an exchange in another class; or any lesson, in a swap or a ring with the absent teacher.
 */
export function movesInto(situation: Situation): Option[] {
  const { state, staff, vacancy } = situation;
  const hole = vacancy.entry;
  const { sources, move } = movingInto(situation);
  const available = sources.filter((source) => canTeach(situation, source, hole));
  const later = canBeSwapped(hole) ? sources.filter((source) => canTeach(situation, hole, source)) : [];
  const swaps = judged(
    situation,
    later
      .filter((source) => available.includes(source))
      .flatMap((source) => move('swap', [source], { swap: 1 })),
  );
  const rings = (swaps.some(({ moving }) => moving?.breaches.length === 0) ? [] : later)
    .flatMap((first) =>
      available.filter((last) => canTeach(situation, first, last)).map((last) => [first, last]),
    )
    .filter(([first, last]) => first !== last)
    .slice(0, MOST_RINGS)
    .flatMap((others) => move('swap', others, { swap: 1, chain: 1 }));
  // Nothing is gained by filling a period that may lapse with one that then does.
  const edges = mayLapse(state, staff.day, hole)
    ? []
    : sources.filter((each) => mayLapse(state, dayOf(state, each.date), each));
  const direct = edges.filter((edge) => available.includes(edge));
  const blocked = edges.filter((edge) => !available.includes(edge));
  const chains = available
    .filter((first) => first.date === hole.date && !edges.includes(first))
    .flatMap((first) =>
      blocked
        .filter((edge) => canTeach(situation, edge, first))
        .flatMap((edge) => move('pull', [first, edge], { chain: 1 })),
    );
  const exchanges = blocked.flatMap((edge) =>
    exchangesFreeing(situation, edge.content.teacherIds[0]!).flatMap((pair) =>
      move('pull', [edge], { exchange: 1 }, pair),
    ),
  );
  const pulls = direct.flatMap((edge) => move('pull', [edge], {}));
  return [
    ...judged(situation, pulls, Infinity),
    ...swaps,
    ...[rings, chains, exchanges].flatMap((options) => judged(situation, options)),
  ];
}
