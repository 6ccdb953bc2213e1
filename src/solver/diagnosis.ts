import { addTo, groupBy, once, sum } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import { asIs, inEachLanguage, listed, text, type Text } from '../events/domain/text.js';
import { codeOf, codesOf, teacherCode } from '../school/domain/names.js';
import { Layout } from '../timetable/domain/layout.js';
import type { PlannedLesson } from '../timetable/domain/plan.js';
import { bindingsOf } from '../timetable/domain/rules/bindings.js';
import { describeRule } from '../timetable/domain/rules/catalogue.js';
import { nameOf } from '../timetable/domain/rules/findings.js';
import { peopleIn } from '../timetable/domain/rules/people.js';
import type { Rule } from '../timetable/domain/rules/rule.js';
import { attempt } from './attempt.js';
import { Board } from './board.js';
import { compile } from './compile.js';
import { Construction } from './construction.js';
import { NONE, type Problem } from './problem.js';
import { Random } from './random.js';
import type { Reason } from './reason.js';
import type { Proposal, SearchOptions } from './search.js';

const STEPS_ALONE_PER_UNIT = 200;
const STEPS_RELAXED_PER_UNIT = 2000;
const MOST_ALONE = 5;
/** A longer list of rules is no help to anyone. */
const MOST_RULES_NAMED = 16;
const ATTEMPTS = 12;
const EVERYONE = {
  teachers: text('all teachers', 'alle Lehrkräfte'),
  groups: text('all groups', 'alle Gruppen'),
  rooms: text('all rooms', 'alle Räume'),
};

/** Experiments that narrow down why a search left lessons unplaced. None of them proves anything. */
export class Diagnosis {
  private readonly trouble: Map<PlannedLesson, number>;
  private readonly random: Random;

  constructor(
    private readonly layout: Layout,
    private readonly proposal: Proposal,
    private readonly options: SearchOptions,
    private readonly shouldStop: () => boolean,
  ) {
    this.trouble = new Map(
      layout.plan.all.map((lesson, number) => [lesson, proposal.trouble!.lessons[number]!]),
    );
    this.random = new Random(options.seed);
  }

  /** Tries each teacher, class and room in an otherwise empty school, the most troubled first. */
  alone(deadline: number): Reason[] {
    const problem = compile(this.layout, this.options.scope);
    const numbers = new Map(this.layout.plan.all.map((lesson, number) => [lesson, number]));
    const reasons: Reason[] = [];
    const [seen, board] = [new Set<string>(), new Board(problem)];
    const construction = new Construction(board, this.random);
    for (const { name, lessons } of this.parties(problem)) {
      if (reasons.length === MOST_ALONE || this.late(deadline)) break;
      const units = new Set(
        lessons
          .map((lesson) => problem.unitOf[numbers.get(lesson)!]!)
          .filter((unit) => problem.starts[unit]!.length > 0),
      );
      if (seen.has([...units].join())) continue;
      seen.add([...units].join());
      construction.restart((unit) => units.has(unit));
      construction.run(STEPS_ALONE_PER_UNIT * units.size);
      if ([...units].every((unit) => board.unitStart[unit] !== NONE)) continue;
      reasons.push({
        type: 'alone',
        message: text(
          `No timetable was found for ${name.en} even with the rest of the school left out.`,
          `Für ${name.de} fand sich selbst ohne den Rest der Schule kein Plan.`,
        ),
        lessonIds: lessons.map(({ id }) => id),
        ruleIds: [],
      });
    }
    return reasons;
  }

  /** Switches off ever more of the suspect rules until the search finishes, then switches on again all that it can. */
  relaxing(deadline: number): Reason[] {
    const suspects = this.suspects();
    const slice = (deadline - performance.now()) / ATTEMPTS;
    const finishes = (rules: Rule[]): boolean =>
      !this.late(deadline) && this.finishesWithout(rules, Math.min(deadline - performance.now(), slice));
    let relaxed: Rule[] = [];
    for (let count = 1; !finishes((relaxed = suspects.slice(0, count))); count *= 4) {
      if (count >= suspects.length || this.late(deadline)) return [];
    }
    for (let size = relaxed.length >> 1; size >= 1 && !this.late(deadline); size >>= 1) {
      for (let end = relaxed.length; end > 0; end -= size) {
        const fewer = [...relaxed.slice(0, Math.max(0, end - size)), ...relaxed.slice(end)];
        if (fewer.length > 0 && finishes(fewer)) relaxed = fewer;
      }
    }
    if (relaxed.length === 0 || relaxed.length > MOST_RULES_NAMED) return [];
    const names = inEachLanguage((language) => relaxed.map((rule) => this.nameOf(rule)[language]).join('; '));
    const message = text(
      `Every lesson finds a place without ${relaxed.length === 1 ? 'this rule' : 'these rules'}: ${names.en}.`,
      `Ohne ${relaxed.length === 1 ? 'diese Regel' : 'diese Regeln'} findet jede Stunde einen Platz: ${names.de}.`,
    );
    return [{ type: 'relaxing', message, lessonIds: [], ruleIds: relaxed.map(({ id }) => id) }];
  }

  private late(deadline: number): boolean {
    return performance.now() >= deadline || this.shouldStop();
  }

  private meanTrouble(lessons: PlannedLesson[]): number {
    return sum(lessons, (lesson) => this.trouble.get(lesson)!) / lessons.length;
  }

  private parties({ roomOptions }: Problem): { name: Text; lessons: PlannedLesson[] }[] {
    const { state, plan } = this.layout;
    const personOf = peopleIn(state);
    const byRoom = new Map<Id, PlannedLesson[]>();
    plan.all.forEach((lesson, number) => {
      if (roomOptions[number]!.length === 1)
        for (const id of roomOptions[number]![0]!.roomIds) addTo(byRoom, id, lesson);
    });
    return [
      ...[...plan.byTeacher].map(([id, lessons]) => ({ name: asIs(teacherCode(state, id)), lessons })),
      ...[...plan.byAtom].map(([id, lessons]) => ({ name: asIs(personOf('groups', id).name), lessons })),
      ...[...byRoom].map(([id, lessons]) => ({
        name: text(`room ${codeOf(state.rooms, id)}`, `Raum ${codeOf(state.rooms, id)}`),
        lessons,
      })),
    ]
      .map((party) => ({ ...party, trouble: this.meanTrouble(party.lessons) }))
      .sort((a, b) => b.trouble - a.trouble);
  }

  /** The hard rules, by turns those that were most in the way and those whose lessons had most trouble. */
  private suspects(): Rule[] {
    const { state } = this.layout;
    const hard = bindingsOf(state).all.filter(
      ({ rule }) => rule.weight === null && state.rules.has(rule.id) && rule.kind !== 'virtual-room',
    );
    const blame = new Map(this.proposal.trouble!.rules);
    const scored = [...groupBy(hard, ({ rule }) => [rule])].map(([rule, own]) => ({
      rule,
      blame: blame.get(rule.id) ?? 0,
      trouble: Math.max(...own.map(({ lessons }) => this.meanTrouble(lessons))),
    }));
    const troubled = scored.toSorted((a, b) => b.trouble - a.trouble);
    const blamed = scored.filter((each) => each.blame > 0).sort((a, b) => b.blame - a.blame);
    return [...new Set(troubled.flatMap(({ rule }, rank) => [blamed[rank]?.rule ?? rule, rule]))];
  }

  /** Starts from the best partial timetable. */
  private finishesWithout(relaxed: Rule[], time: number): boolean {
    const { layout, proposal } = this;
    const rules = new Map(layout.state.rules);
    for (const { id } of relaxed) rules.delete(id);
    const placements = new Map(layout.plan.all.map(({ id }) => [id, layout.placementOf(id)]));
    // The clock starts once the problem is compiled.
    const until = once(() => performance.now() + time);
    const { placed } = attempt(
      new Layout({ ...layout.state, rules }, placements),
      { ...this.options.scope, repair: false },
      { start: proposal.spots },
      { stepsPerLesson: STEPS_RELAXED_PER_UNIT, random: this.random, goOn: () => !this.late(until()) },
    );
    return placed === proposal.lessons;
  }

  /** "At most 2 gaps a week (MÜL)". */
  private nameOf(rule: Rule): Text {
    const { state } = this.layout;
    const { whom } = rule;
    const { lessons } = bindingsOf(state).all.find((binding) => binding.rule === rule)!;
    const whose = (): Text => {
      if (!whom) return asIs(listed([...new Set(lessons.map((lesson) => nameOf(this.layout, lesson)))], 2));
      if (!whom.ids) return EVERYONE[whom.type];
      if (whom.type !== 'teachers') return asIs(codesOf(state[whom.type], whom.ids));
      return asIs(listed(whom.ids.map((id) => teacherCode(state, id))));
    };
    return inEachLanguage((language) => `${describeRule(rule)[language]} (${whose()[language]})`);
  }
}
