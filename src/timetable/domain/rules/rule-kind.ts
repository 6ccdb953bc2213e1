import type { Id } from '../../../events/domain/event.js';
import type { Text } from '../../../events/domain/text.js';
import type { Layout } from '../layout.js';
import type { Plan, PlannedLesson } from '../plan.js';
import type { Breach } from './labels.js';
import type { Params, ParamSpec, Rule, Whom } from './rule.js';

/** A teacher, or pupils who are always together. */
export interface Person {
  name: string;
  /** The `slotKey`s of breaks and of times when they cannot come. These are never gaps. */
  closed: ReadonlySet<number>;
  /** The `slotKey`s of times when they would rather not come. Left out unless some rule limits these. */
  reluctant?: ReadonlySet<number>;
  /** The lunch break that a rule gives them. It is no gap either. */
  lunch?: Lunch;
}

/** A part of the day. Both periods belong to it. */
export interface DayPart {
  firstPeriod: number;
  lastPeriod: number;
}

export interface Lunch extends DayPart {
  periods: number;
}

/** One of several people who are judged together. */
export interface Member {
  person: Person;
  lessons: PlannedLesson[];
}

/** A rule with its selectors resolved: one set of lessons that it judges. */
export interface Binding<P extends ParamSpec = ParamSpec> {
  /** Stays the same as long as the rule and whom it binds do. */
  key: string;
  rule: Rule;
  kind: RuleKind;
  params: Params<P>;
  lessons: PlannedLesson[];
  /** Set if it judges one person's week. */
  person: Person | null;
  /** Set if the kind's scope is `class` or `staff`. A class's members are its parts, each with the class's name. */
  members?: Member[];
  /** Set while a move is judged. Two other lessons are to each other as they were, and need not be compared. */
  moving?: ReadonlySet<PlannedLesson>;
  /** How many people or kinds of week have exactly these lessons. The cost counts for each. */
  times: number;
}

export interface Finding {
  lessons: PlannedLesson[];
  /** By how much the rule is broken, such as the number of gaps too many. */
  amount: number;
  /** It costs the rule's weight once, whatever the amount. */
  once?: boolean;
  say: () => Text;
  /** Tells the findings of one binding apart. A finding with a new key is a new fault. */
  key?: string;
}

export interface RuleKind<P extends ParamSpec = ParamSpec> {
  name: string;
  /** Its name for people. */
  title: Text;
  /**
   * How the selected lessons are judged: each by itself (`lesson`) or all together (`set`). Or, within each
   * kind of week: together (`week`), for each teacher or atom (`person`), as `person` if the rule names people
   * and else as `week` (`holder`), for the parts of each class together (`class`), or for all teachers together (`staff`).
   */
  scope: 'lesson' | 'set' | 'week' | 'person' | 'holder' | 'class' | 'staff';
  /** It always holds within each subject. */
  perSubject?: boolean;
  params: P;
  /** What a new rule starts with. */
  usual?: Partial<Params<NoInfer<P>>>;
  /** What costs its weight once. */
  breach: Breach;
  /** Whom it can bind, the likeliest first. It then has to name them, whatever its scope. */
  binds?: Whom['type'][];
  /** Whether a lesson's choice of rooms matters to it. */
  aboutRooms?: boolean;
  /** What the rule asks, in a head teacher's words. */
  describe(params: Params<P>): Text;
  /**
   * Names the lessons at fault. In an unfinished timetable it reports only what placing the remaining
   * lessons can no longer mend.
   */
  check(binding: Binding<P>, layout: Layout): Finding[];
  /** Further lessons whose moves can break the rule. */
  alsoWatches?(this: void, binding: Binding<P>, plan: Plan): PlannedLesson[];
  /** The rooms that it wants a lesson in, or null if it does not care. */
  roomWish?(binding: Binding<P>, lesson: PlannedLesson, layout: Layout): Id[] | null;
}

/** Whether it judges the selected lessons two at a time, whatever lies around them. */
export const comparesPairs = ({ scope, breach, alsoWatches }: RuleKind): boolean =>
  (scope === 'set' || scope === 'week') &&
  ['pair', 'dayOfPair', 'periodOfPair'].includes(breach) &&
  !alsoWatches;

export const defineRuleKind = <const P extends ParamSpec>(kind: RuleKind<P>): RuleKind<P> => kind;
