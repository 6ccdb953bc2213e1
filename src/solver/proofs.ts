import { groupBy, range, sum, unique } from '../events/domain/collections.js';
import { counted, joinTexts, text, type Text } from '../events/domain/text.js';
import { codesOf } from '../school/domain/names.js';
import type { Layout } from '../timetable/domain/layout.js';
import type { PlannedLesson } from '../timetable/domain/plan.js';
import { bindingsOf } from '../timetable/domain/rules/bindings.js';
import { nameOf } from '../timetable/domain/rules/findings.js';
import { peopleIn } from '../timetable/domain/rules/people.js';
import type { Binding } from '../timetable/domain/rules/rule-kind.js';
import { countBits, run } from './bits.js';
import type { Problem } from './problem.js';
import { reachOf } from './pruning.js';
import type { Reason } from './reason.js';
import { frozenBy, type Scope } from './scope.js';

const MOST_PROOFS = 20;

const proof = (message: Text, lessons: PlannedLesson[], bindings: Binding[] = []): Reason => ({
  type: 'proof',
  message,
  lessonIds: lessons.map(({ id }) => id),
  ruleIds: unique(bindings.map(({ rule }) => rule.id)),
});

const periodsOf = (lessons: PlannedLesson[]): number => sum(lessons, ({ length }) => length);

/** Counting arguments that show that no complete timetable keeps the hard rules. */
export function proofsAgainst(problem: Problem, layout: Layout, scope: Scope): Reason[] {
  const frozen = frozenBy(scope, layout);
  const count = new Count(problem, layout);
  const homeless = layout.plan.all.filter((lesson) => !frozen.has(lesson) && !count.placeable(lesson));
  const hard = bindingsOf(layout.state).all.filter(({ rule }) => rule.weight === null);
  const proofs = [
    ...homeless.map((lesson) => count.ofLesson(lesson)),
    ...count.ofPeople(),
    ...[...groupBy(hard, ({ person, lessons }) => (person ? [lessons] : [])).values()].flatMap((own) =>
      count.ofWeek(own),
    ),
    ...count.ofRooms(),
    ...hard.flatMap((binding) => count.ofSpread(binding)),
  ];
  const proviso =
    frozen.size > 0 || scope.days?.length
      ? [text('With the rest frozen:', 'Solange der Rest fest bleibt:')]
      : [];
  return [...new Map(proofs.map((each) => [each.message.en, each])).values()]
    .slice(0, MOST_PROOFS)
    .map((each) => ({ ...each, message: joinTexts([...proviso, each.message]) }));
}

class Count {
  private readonly numbers: Map<PlannedLesson, number>;
  /** By lesson and day: the mask of the periods that it could take. */
  private readonly reach: Int32Array[];

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
  ) {
    this.numbers = new Map(layout.plan.all.map((lesson, number) => [lesson, number]));
    this.reach = layout.plan.all.map((_, lesson) => reachOf(problem, [lesson]));
  }

  placeable(lesson: PlannedLesson): boolean {
    return this.problem.starts[this.problem.unitOf[this.numbers.get(lesson)!]!]!.length > 0;
  }

  ofLesson(lesson: PlannedLesson): Reason {
    const name = nameOf(this.layout, lesson);
    return proof(
      this.problem.roomOptions[this.numbers.get(lesson)!]!.length === 0
        ? text(
            `No room is both allowed and large enough for ${name}.`,
            `Kein Raum ist für ${name} erlaubt und groß genug.`,
          )
        : text(
            `The hard rules leave no time at all for ${name}${lesson.coupling ? ' and its coupling' : ''}.`,
            `Die harten Regeln lassen für ${name}${lesson.coupling ? ' samt Kopplung' : ''} keine einzige Zeit übrig.`,
          ),
      [lesson],
    );
  }

  ofPeople(): Reason[] {
    const { state, plan } = this.layout;
    const personOf = peopleIn(state);
    return (['groups', 'teachers'] as const).flatMap((type) =>
      [...(type === 'groups' ? plan.byAtom : plan.byTeacher)].flatMap(([id, all]) =>
        this.byWeek(all).flatMap((lessons) => {
          const [periods, open] = [periodsOf(lessons), sum(this.openPeriods(lessons), (each) => each)];
          if (periods <= open) return [];
          const { name } = personOf(type, id);
          return proof(
            text(
              `${name} has ${counted(periods, 'period')} and ${counted(open, 'open slot')}.`,
              `${name} hat ${counted(periods, 'Stunde', 'Stunden')}, aber nur ${counted(open, 'freie Zeit', 'freie Zeiten')}.`,
            ),
            lessons,
          );
        }),
      ),
    );
  }

  /** `bindings` are the hard rules about one person's week. */
  ofWeek(bindings: Binding[]): Reason[] {
    const { lessons, person } = bindings[0]!;
    if (!lessons.every((lesson) => this.placeable(lesson))) return [];
    const ofKind = (name: string): Binding[] => bindings.filter(({ kind }) => kind.name === name);
    const values = (some: Binding[], param: string): number[] =>
      some.map(({ params }) => Number(params[param]));
    const [daily, weekly] = [ofKind('max-periods-daily'), ofKind('max-days')];
    const [periods, open] = [periodsOf(lessons), this.openPeriods(lessons)];
    const most = sum(
      open
        .map((each) => Math.min(each, ...values(daily, 'periods')))
        .sort((a, b) => b - a)
        .slice(0, Math.min(open.length, ...values(weekly, 'days'))),
      (each) => each,
    );
    const everyDay = ofKind('min-periods-daily').filter(({ params }) => !params['allowFreeDays']);
    const days = ofKind('min-days');
    const least = Math.max(
      open.length * Math.max(0, ...values(everyDay, 'periods')),
      Math.max(0, ...values(days, 'days')) * Math.max(1, ...values(ofKind('min-periods-daily'), 'periods')),
    );
    const has = text(
      `${person!.name} has ${counted(periods, 'period')}`,
      `${person!.name} hat ${counted(periods, 'Stunde', 'Stunden')}`,
    );
    if (periods > most && periods <= sum(open, (each) => each)) {
      const message = text(
        `${has.en}, but the limits on days and on periods a day allow ${most}.`,
        `${has.de}, die Grenzen für Tage und Stunden pro Tag erlauben aber nur ${most}.`,
      );
      return [proof(message, lessons, [...daily, ...weekly])];
    }
    if (periods >= least) return [];
    const message = text(
      `${has.en}, but the least days and periods a day need ${least}.`,
      `${has.de}, die Mindestzahlen für Tage und Stunden pro Tag verlangen aber ${least}.`,
    );
    return [proof(message, lessons, [...ofKind('min-periods-daily'), ...days])];
  }

  /** For each choice of rooms that some lesson has: the lessons that can go nowhere else, against its open slots. */
  ofRooms(): Reason[] {
    const { roomOptions, periods, days } = this.problem;
    const { state, plan } = this.layout;
    const optionsOf = (lesson: PlannedLesson): (typeof roomOptions)[number] =>
      roomOptions[this.numbers.get(lesson)!]!;
    const bound = plan.all.filter((lesson) =>
      optionsOf(lesson).every(({ roomIds, resources }) => roomIds.length === 1 && resources.length > 0),
    );
    const roomsOf = (lesson: PlannedLesson): string[] => optionsOf(lesson).map(({ roomIds }) => roomIds[0]!);
    const choices = [...groupBy(bound, (lesson) => [roomsOf(lesson).sort().join()]).values()].map(
      (lessons) => ({
        lessons,
        rooms: roomsOf(lessons[0]!),
      }),
    );
    return choices.flatMap(({ rooms }) => {
      const confined = choices.filter((other) => other.rooms.every((id) => rooms.includes(id)));
      return this.byWeek(confined.flatMap(({ lessons }) => lessons)).flatMap((lessons) => {
        const usable = new Int32Array(rooms.length * days);
        for (const lesson of lessons) {
          const reach = this.reach[this.numbers.get(lesson)!]!;
          for (const { roomIds, costAt } of optionsOf(lesson)) {
            const first = rooms.indexOf(roomIds[0]!) * days;
            for (let day = 0; day < days; day++) {
              let open = costAt ? 0 : -1;
              for (let p = 0; costAt && p < periods; p++)
                if (costAt[day * periods + p]! < Infinity) open |= run(p, lesson.length);
              usable[first + day]! |= open & reach[day]!;
            }
          }
        }
        const [needed, open, names] = [
          periodsOf(lessons),
          sum([...usable], countBits),
          codesOf(state.rooms, rooms),
        ];
        if (needed <= open) return [];
        return proof(
          text(
            `${counted(needed, 'period')} must be in room ${names}, with ${counted(open, 'open slot')}.`,
            `Raum ${names} wird für ${counted(needed, 'Stunde', 'Stunden')} gebraucht, hat aber nur ${counted(open, 'freie Zeit', 'freie Zeiten')}.`,
          ),
          lessons,
        );
      });
    });
  }

  /** Rules that spread a set of lessons over the week, against the days that are open to them. */
  ofSpread(binding: Binding): Reason[] {
    const { kind, params } = binding;
    const apart = kind.name === 'min-days-apart' ? Number(params['days']) : 0;
    // Three lessons cannot all follow each other.
    const daily =
      apart > 0
        ? 1
        : kind.name === 'adjacent-if-same-day'
          ? 2
          : kind.name === 'max-lessons-daily'
            ? Number(params['lessons'])
            : null;
    if (daily === null) return [];
    const lessons = binding.lessons.filter((lesson) => this.placeable(lesson));
    const days = this.openPeriods(lessons).flatMap((open, day) => (open > 0 ? [day] : []));
    let [most, next] = [0, 0];
    for (const day of days) if (day >= next) [most, next] = [most + daily, day + apart];
    if (lessons.length <= most) return [];
    const [name, rule] = [nameOf(this.layout, lessons[0]!), kind.describe(params)];
    const message = text(
      `${name} has ${lessons.length} lessons and ${counted(days.length, 'open day')}, but the rule "${rule.en}" then allows ${most}.`,
      `${name} hat ${lessons.length} Stunden und ${counted(days.length, 'möglichen Tag', 'mögliche Tage')}; die Regel „${rule.de}“ erlaubt dann nur ${most}.`,
    );
    return [proof(message, lessons, [binding])];
  }

  private byWeek(lessons: PlannedLesson[]): PlannedLesson[][] {
    return [...groupBy(lessons, (lesson) => (this.placeable(lesson) ? lesson.layers : [])).values()];
  }

  /** By day: how many periods some of the lessons could take. */
  private openPeriods(lessons: PlannedLesson[]): number[] {
    const reaches = lessons.map((lesson) => this.reach[this.numbers.get(lesson)!]!);
    return range(this.problem.days).map((day) =>
      countBits(reaches.reduce((mask, reach) => mask | reach[day]!, 0)),
    );
  }
}
