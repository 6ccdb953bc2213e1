import type { Id } from '../../events/domain/event.js';
import type { LocalTime } from '../../school/domain/local-time.js';
import type { Breach } from './breaches.js';
import { scoreOf, type Staff, type Traits } from './criteria.js';
import type { OpenVacancy } from './day.js';
import { vacancyKey, type DecisionKind, type Step } from './decision.js';
import type { Measure } from './measure.js';
import { isMerit, type Criterion } from './settings.js';
import type { SubstitutionState } from './substitution.js';

/** One way to settle a vacancy. Options that share no vacancy and no claim can be taken together. */
export interface Option {
  measure: Measure;
  /** The teacher who steps in. */
  teacherId: Id | null;
  traits: Traits;
  score: number;
  /** Whether a proposal may take it. A planner may take any. */
  automatic: boolean;
  /** The keys of its vacancy, and of those that go with it. */
  settles: string[];
  /** The occurrences that it changes, and the periods of teachers and rooms that it takes. */
  claims: string[];
  /** What other options may rely on, such as that a lesson lapses. */
  gives: string | null;
  /** It is sound only if other options give all of these. */
  needs: string[];
  /** Its steps, if it moves lessons, and what the timetable has against that. */
  moving?: { steps: Step[]; breaches: Breach[] };
}

/** All that a search for options starts from. */
export interface Situation {
  state: SubstitutionState;
  staff: Staff;
  vacancy: OpenVacancy;
  now: LocalTime;
  /** The vacancy's key alone, which most of its options share. */
  keys: string[];
}

/** The kinds after which the occurrence no longer takes place in its period. */
const ENDING: DecisionKind[] = ['cancel', 'merge', 'pull', 'swap'];

/** A binding merit is asked of every cover, unless it is about another kind of option. */
const BINDS: Partial<Record<Criterion, DecisionKind>> = {
  pull: 'pull',
  'same-block': 'merge',
  'same-building': 'room',
  'subject-room': 'room',
  'own-room': 'room',
  'team-partner': 'no-action',
};

export function measureFor({ vacancy }: Situation, kind: DecisionKind, more: Partial<Measure> = {}): Measure {
  const { date, period, lessonId, absentId } = vacancy;
  return { kind, date, period, lessonId, absentId, ...more };
}

export function optionOf(
  { state, staff, vacancy, keys }: Situation,
  measure: Measure,
  traits: Traits,
  {
    teacherId = measure.substituteId ?? null,
    automatic = true,
    claims = [],
    gives = null,
    needs = [],
    moving,
  }: Partial<Option> = {},
): Option {
  const settings = state.coverSettings;
  const barred = settings.binding.some((criterion) =>
    isMerit(criterion)
      ? measure.kind === (BINDS[criterion] ?? 'cover') && !traits[criterion]
      : traits[criterion],
  );
  const exempt = measure.substituteId && state.teacherProfiles.get(measure.substituteId)?.exempt;

  return {
    measure,
    teacherId,
    traits,
    score: scoreOf(settings, traits),
    automatic: automatic && !barred && !exempt,
    settles: ENDING.includes(measure.kind) ? staff.day.vacanciesIn(vacancy.entry).map(vacancyKey) : keys,
    claims,
    gives,
    needs,
    moving,
  };
}

type Ranked = { score: number; automatic?: boolean };

/** What a proposal may take comes first. */
export const byRank = (a: Ranked, b: Ranked): number =>
  Number(b.automatic ?? true) - Number(a.automatic ?? true) || b.score - a.score;

export const best = <T extends Ranked>(options: T[], most: number): T[] =>
  options.sort(byRank).slice(0, most);

/** How many more covers a proposal may give a teacher that day. */
export function capacityOf({ coverSettings }: SubstitutionState, staff: Staff, teacherId: Id): number {
  const most = coverSettings.binding.includes('covers-today') ? 1 : coverSettings.mostCoversDaily;
  return Math.max(0, most - staff.of(teacherId).coversToday);
}
