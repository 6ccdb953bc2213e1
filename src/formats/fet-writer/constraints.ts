import { groupBy, pairs, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { slotKey, slotsOf, type Slot } from '../../school/domain/grid.js';
import { kindNamed } from '../../timetable/domain/rules/catalogue.js';
import type { LessonSelector, Rule } from '../../timetable/domain/rules/rule.js';
import {
  lessonSets,
  names as binds,
  peopleOf,
  selectedLessons,
} from '../../timetable/domain/rules/selectors.js';
import { FET_TYPES, ORDINALS, type Described, type FetType } from '../fet/constraint-types.js';
import type { Export } from '../output/writer.js';
import { counting, each, type Element } from './elements.js';
import { setsFor } from './students.js';

/** What the constraints refer to. */
export interface FetNames {
  days: string[];
  hours: string[];
  activities: Map<Id, number>;
}

const TYPES = groupBy(FET_TYPES, ({ kind }) => [kind.name]);

/** FET refuses to generate if any other type has a weight below 100%. */
const MAY_BE_WEIGHTED =
  /Preferred|SameStarting|NotOverlapping|BetweenActivities$|^(Two|Three)Activities|MaxHours(Daily|Continuously)$|HomeRoom|^RoomNot/;
/** These make sense for a single activity too. */
const FOR_ONE = /Simultaneous|OccupyMaxTimeSlots/;

/** The percentage for weights of 1 and more: 100 would make them hard. */
const HEAVIEST = 99.75;

const SLOT_PREFIXES: Record<string, string> = {
  Preferred_Time_Slot: 'Preferred_',
  Preferred_Starting_Time: 'Preferred_Starting_',
  Selected_Time_Slot: 'Selected_',
};

const twinKey = ({ whom, lessons, enabled }: Rule): string => JSON.stringify([whom, lessons, enabled]);

/** Turns rules into FET's constraints, by the same table of types that reads them. */
export class Constraints {
  readonly lists: Record<FetType['list'], Element[]> = { Time: [], Space: [] };
  /** By their lessons: weighted "min days apart" rules, with which FET implies two other kinds. */
  private readonly spread: Set<string>;
  private readonly adjacent: Set<string>;
  /** FET tells the parts of a split activity by their ids alone, which holds only if those have no gaps. */
  private readonly keepsPositions: boolean;

  constructor(
    private readonly out: Export,
    private readonly names: FetNames,
  ) {
    const byLessons = (wanted: (rule: Rule) => boolean): Set<string> =>
      new Set([...out.state.rules.values()].filter(wanted).map(twinKey));
    this.spread = byLessons(({ kind, weight }) => kind === 'min-days-apart' && weight !== null);
    this.adjacent = byLessons(({ kind, weight }) => kind === 'adjacent-if-same-day' && weight === null);
    const numberOf = ({ id }: { id: Id }): number => names.activities.get(id)!;
    this.keepsPositions = out.courses
      .map((course) => out.lessonsOf(course))
      .every((own) => own.every((lesson) => numberOf(lesson) - numberOf(own[0]!) === lesson.position));
  }

  add(
    list: FetType['list'],
    name: string,
    fields: Element[],
    weight: number | null = null,
    active = true,
  ): void {
    const percentage = weight === null ? 100 : weight < 1 ? Number((weight * 100).toFixed(6)) : HEAVIEST;
    this.lists[list].push([
      `Constraint${name}`,
      [['Weight_Percentage', percentage], ...fields, ['Active', active], ['Comments', '']],
    ]);
  }

  activities(ids: Id[]): Element[] {
    return counting(
      'Number_of_Activities',
      each(
        'Activity_Id',
        ids.map((id) => this.names.activities.get(id)!),
      ),
    );
  }

  rule(rule: Rule): void {
    if (this.isImplied(rule) || this.writeInParts(rule) || this.write(this.asAllowedSlots(rule))) return;
    const { title } = kindNamed(rule.kind);
    this.out.lose(Number(rule.enabled), text(`the rule "${title.en}"`, `Regel „${title.de}“`));
  }

  private isImplied(rule: Rule): boolean {
    const { kind, params, weight } = rule;
    if (kind === 'virtual-room') return true;
    const implied =
      kind === 'adjacent-if-same-day' || (kind === 'max-lessons-daily' && params['lessons'] === 2);
    return implied && weight === null && this.spread.has(twinKey(rule));
  }

  /** FET's daily minimum for teachers always allows free days. Another constraint has to forbid them. */
  private writeInParts(rule: Rule): boolean {
    const { kind, whom, params } = rule;
    if (kind !== 'min-periods-daily' || whom?.type !== 'teachers' || params['allowFreeDays'])
      return this.write(rule);
    const days = params['periods'] === 0 ? 0 : this.names.days.length;
    return (
      this.write({ ...rule, params: { ...params, allowFreeDays: true } }) &&
      this.write({ ...rule, kind: 'min-days', params: { days } })
    );
  }

  /** FET's own unavailability is hard and for whole people. Any other is said the other way round. */
  private asAllowedSlots(rule: Rule): Rule | null {
    if (rule.kind !== 'unavailable') return null;
    const closed = new Set((rule.params['slots'] as Slot[]).map(({ day, period }) => slotKey(day, period)));
    const slots = slotsOf(this.out.state.grid).filter(({ day, period }) => !closed.has(slotKey(day, period)));
    const [only, ...more] = rule.whom?.ids ?? [];
    const field = rule.whom?.type === 'teachers' ? 'teacherId' : 'groupId';
    const described =
      only && more.length === 0 && !rule.whom?.except?.length && !rule.lessons[field]
        ? { whom: null, lessons: { ...rule.lessons, [field]: only } }
        : {};
    return { ...rule, kind: 'allowed-slots', params: { slots }, ...described };
  }

  private write(rule: Rule | null): boolean {
    if (!rule || (rule.kind === 'unavailable' && rule.weight !== null)) return false;
    const rooms = (rule.params['rooms'] as Id[] | undefined)?.length;
    const types = (TYPES.get(rule.kind) ?? []).filter(
      ({ params }) => !params['rooms'] || (params['rooms'] === 'Room') === (rooms === 1),
    );
    // The fewer constraints say it, the closer they are to the rule.
    const [best] = types
      .flatMap((type) => {
        const whoms = this.whoms(type, rule);
        const selections = whoms && this.selections(type, rule);
        if (!whoms || !selections) return [];
        const resolved = !type.whom && !Array.isArray(type.lessons) && !rule.lessons.ids;
        const rank =
          Number(resolved) +
          (rule.whom?.ids === null && !/^(Teachers|Students)$/.test(type.whom ?? '') ? 2 : 0);
        return [
          {
            type,
            rank,
            targets: whoms.flatMap((whom) => selections.map((lessons) => [...whom, ...lessons])),
          },
        ];
      })
      .sort((a, b) => a.rank - b.rank);
    if (!best) return false;

    const { type, targets } = best;
    const usable = rule.weight === null || MAY_BE_WEIGHTED.test(type.name);
    if (!usable && rule.enabled)
      this.out.lose(
        1,
        text(
          'weighted rules that FET only knows as hard, written as inactive',
          'gewichtete Regeln, die FET nur hart kennt, als inaktiv geschrieben',
        ),
      );
    const params = Object.entries(type.params).flatMap(([name, element]) =>
      this.param(type, rule, name, element),
    );
    const adjacent = this.adjacent.has(twinKey(rule));
    const extras: Element[] =
      type.name === 'MinDaysBetweenActivities' ? [['Consecutive_If_Same_Day', adjacent]] : [];
    if (type.name === 'ActivityPreferredRoom') extras.push(['Permanently_Locked', true]);
    for (const target of targets)
      this.add(type.list, type.name, [...target, ...params, ...extras], rule.weight, rule.enabled && usable);
    return true;
  }

  /** The fields that name whom it binds, once for each constraint that this takes. Null if the type cannot say it. */
  private whoms({ whom: wanted, name, list, kind }: FetType, { whom }: Rule): Element[][] | null {
    const { out } = this;
    if (!wanted) return !whom || kind.scope !== 'person' ? [[]] : null;
    const table = wanted === 'Room' ? 'rooms' : wanted.startsWith('Teacher') ? 'teachers' : 'groups';
    if ((whom?.type ?? 'rooms') !== table) return null;
    if (wanted === 'Teachers' || wanted === 'Students') {
      // FET would demand the days of those who teach nothing too.
      const unfair = kind.name === 'min-days' && peopleOf(out.state, whom!).length < out.state.teachers.size;
      return whom!.ids === null && !whom!.except?.length && !unfair ? [[]] : null;
    }

    const named = (): Id[] => (whom?.ids ?? [...out.state[table].keys()]).filter((id) => binds(whom, id));
    const ids =
      table === 'rooms' || kind.roomWish
        ? named()
        : table === 'teachers'
          ? peopleOf(out.state, whom!)
          : setsFor(out.state, whom!);
    const teacher = list === 'Space' || /NotAvailable|OrderedPair/.test(name) ? 'Teacher' : 'Teacher_Name';
    const element = { rooms: 'Room', groups: 'Students', teachers: teacher }[table];
    return ids && ids.map((id) => [[element, out.code(table, id)]]);
  }

  /** Likewise for its lessons. */
  private selections(type: FetType, rule: Rule): Element[][] | null {
    const { lessons: how } = type;
    const given = Object.entries(rule.lessons).flatMap(([field, value]) =>
      value === undefined ? [] : [field],
    );
    const unnarrowed = Boolean(type.whom) || !rule.whom;
    if (how === 'all') return given.length === 0 && unnarrowed ? [[]] : null;
    if (Array.isArray(how)) {
      const required = type.whom || type.list === 'Space' ? how : how.filter((field) => field === 'position');
      const fits =
        given.every((field) => how.includes(field as Described)) &&
        required.every((field) => given.includes(field)) &&
        (this.keepsPositions || !given.includes('position'));
      return fits && unnarrowed ? [how.map((field) => this.described(type, field, rule.lessons))] : null;
    }

    const numbers = (some: Id[], elements: string[]): Element[] =>
      some.map((id, at) => [elements[at]!, this.names.activities.get(id)!]);
    if (how === 'one')
      return selectedLessons(this.out.state, rule).map(({ id }) => numbers([id], ['Activity_Id']));
    const sets = lessonSets(this.out.state, rule)
      .map(([, lessons]) => lessons.map(({ id }) => id))
      .filter((ids) => ids.length >= (FOR_ONE.test(type.name) ? 1 : 2));
    if (how === 'listed') return sets.map((ids) => this.activities(ids));
    if (rule.kind === 'grouped')
      return sets.every((ids) => ids.length === (how === 'two' ? 2 : 3))
        ? sets.map((ids) => numbers(ids, ORDINALS))
        : null;
    // Two lessons of one day are not ordered through a third on another.
    if (rule.kind === 'ordered-if-same-day')
      return sets.flatMap((ids) => [...pairs(ids)].map((pair) => numbers(pair, ORDINALS)));
    return sets.flatMap((ids) => ids.slice(1).map((id, at) => numbers([ids[at]!, id], ORDINALS)));
  }

  private described({ list, whom }: FetType, field: Described, selector: LessonSelector): Element {
    const { out } = this;
    const suffix = list === 'Time' && !whom?.startsWith('Students') ? '_Name' : '';
    const code = (table: 'teachers' | 'groups' | 'subjects', id?: Id): string =>
      id ? out.code(table, id) : '';
    const elements: Record<Described, Element> = {
      teacherId: [`Teacher${suffix}`, code('teachers', selector.teacherId)],
      groupId: [`Students${suffix}`, code('groups', selector.groupId)],
      subjectId: [`Subject${suffix}`, code('subjects', selector.subjectId)],
      tag: [`Activity_Tag${suffix}`, selector.tag ?? ''],
      length: ['Duration', selector.length ?? ''],
      position: ['Component_Number', (selector.position ?? 0) + 1],
    };
    return elements[field];
  }

  private param({ kind }: FetType, { params }: Rule, name: string, element: string): Element[] {
    const { days, hours } = this.names;
    const value = params[name];
    switch (kind.params[name]) {
      case 'slots': {
        const prefix = SLOT_PREFIXES[element] ?? '';
        const slots = (value as Slot[]).filter(({ day, period }) => days[day] && hours[period]);
        const items = slots.map(({ day, period }): Element[] => [
          [`${prefix}Day`, days[day]!],
          [`${prefix}Hour`, hours[period]!],
        ]);
        return counting(`Number_of_${element}s`, each(element, items));
      }
      case 'rooms': {
        const rooms = each(
          element,
          unique(value as Id[]).map((id) => this.out.code('rooms', id)),
        );
        return element === 'Room' ? rooms : counting('Number_of_Preferred_Rooms', rooms);
      }
      case 'period':
        return [[element, hours[(value as number) + Number(name === 'lastPeriod')] ?? '']];
      default:
        return [[element, value as string | number | boolean]];
    }
  }
}
