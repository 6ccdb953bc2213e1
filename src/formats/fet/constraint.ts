import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import type { RuleKind } from '../../timetable/domain/rules/rule-kind.js';
import type { LessonSelector, Params, ParamSpec, Whom } from '../../timetable/domain/rules/rule.js';
import { MOST_LESSONS_IN_A_SET, requireAtMost } from '../domain/limits.js';
import { add, localId } from '../domain/school-file.js';
import type { Xml } from '../xml.js';
import { ORDINALS, type FetType } from './constraint-types.js';
import type { Reading } from './reading.js';

const TEACHER = ['Teacher', 'Teacher_Name'];
const STUDENTS = ['Students', 'Students_Name'];

interface Target {
  whom?: Whom;
  lessons?: LessonSelector;
  /** In place of the constraint's own weight. */
  hard?: boolean;
}

/** One constraint element, with the readings that many of FET's types share. */
export class FetConstraint {
  readonly active: boolean;
  /** FET's percentage as a cost: 95% is 0.95, and 100% is hard. */
  readonly weight: number | null;

  constructor(
    readonly xml: Xml,
    readonly reading: Reading,
  ) {
    const percentage = xml.required('Weight_Percentage').number(0, 100);
    this.weight = percentage === 100 ? null : Math.round(percentage * 1e6) / 1e8;
    this.active = xml.filled('Active')?.flag() ?? true;
  }

  /** Whether it can become a pin or a coupling, which can be neither weighted nor switched off. */
  get binding(): boolean {
    return this.active && this.weight === null;
  }

  rule<P extends ParamSpec>(
    kind: RuleKind<P>,
    params: Params<P>,
    { whom, lessons = {}, hard }: Target = {},
  ): void {
    if (lessons.ids?.length === 0) return;
    const { rules } = this.reading.school;
    const weight = hard ? null : this.weight;
    add(rules, {
      id: localId('rule', rules.size),
      kind: kind.name,
      whom: whom ?? null,
      lessons,
      params,
      weight,
      enabled: this.active,
    });
  }

  /** Adds the rule that the table of types makes of it. */
  readAs(type: FetType): void {
    const params = Object.entries(type.params).map(([name, element]) => [
      name,
      this.param(type, name, element),
    ]);
    this.rule(type.kind, Object.fromEntries(params) as Params, {
      whom: this.whom(type),
      lessons: this.lessons(type),
    });
  }

  flag(name: string, otherwise: boolean): boolean {
    return this.xml.filled(name)?.flag() ?? otherwise;
  }

  rooms(name: string): Id[] {
    return this.xml.all(name).map((each) => this.reading.rooms.get(each));
  }

  /** The activities that it lists. */
  listed(names = ['Activity_Id']): { ids: Id[] } {
    const ids = this.reading.lessonsIn(names.flatMap((name) => this.xml.all(name)));
    requireAtMost(
      ids.length,
      MOST_LESSONS_IN_A_SET,
      text('activities in one constraint', 'Aktivitäten in einer Bedingung'),
    );
    return { ids };
  }

  /** The activities that it describes. An empty field matches all. */
  private described(): LessonSelector {
    const { xml, reading } = this;
    const selector: LessonSelector = {};
    const teacherId = reading.teachers.optional(xml.optional(...TEACHER));
    const groupId = reading.groups.optional(xml.optional(...STUDENTS));
    const subjectId = reading.subjects.optional(xml.optional('Subject', 'Subject_Name'));
    const tag = reading.tags.optional(xml.optional('Activity_Tag', 'Activity_Tag_Name'));
    const [duration, component] = [xml.filled('Duration'), xml.filled('Component_Number')];
    if (teacherId) selector.teacherId = teacherId;
    if (groupId) selector.groupId = groupId;
    if (subjectId) selector.subjectId = subjectId;
    if (tag) selector.tag = tag;
    if (duration) selector.length = duration.integer(1);
    if (component) selector.position = component.integer(1) - 1;
    return selector;
  }

  private lessons({ lessons, whom }: FetType): LessonSelector {
    if (lessons === 'all') return {};
    if (lessons === 'one' || lessons === 'listed') return this.listed();
    if (lessons === 'two' || lessons === 'three') {
      // FET drops such a constraint as a whole if one of its activities is inactive.
      const { ids } = this.listed(ORDINALS);
      return { ids: ids.length === (lessons === 'two' ? 2 : 3) ? ids : [] };
    }
    if (!whom) return this.described();
    return { tag: this.reading.tags.get(this.xml.required('Activity_Tag', 'Activity_Tag_Name')) };
  }

  private whom({ whom }: FetType): Whom | undefined {
    const { xml, reading } = this;
    if (whom === 'Teacher')
      return { type: 'teachers', ids: [reading.teachers.get(xml.required(...TEACHER))] };
    if (whom === 'StudentsSet')
      return { type: 'groups', ids: [reading.groups.get(xml.required(...STUDENTS))] };
    if (whom === 'Room') return { type: 'rooms', ids: [reading.rooms.get(xml.required('Room'))] };
    return whom ? { type: whom === 'Teachers' ? 'teachers' : 'groups', ids: null } : undefined;
  }

  private param({ kind, whom }: FetType, name: string, element: string): Params[string] {
    const { xml, reading } = this;
    switch (kind.params[name]) {
      case 'flag':
        // Files from before a flag existed mean "no", except that teachers have always had free days.
        return this.flag(element, name === 'allowFreeDays' && whom!.startsWith('Teacher'));
      case 'slots':
        return xml.all(element).map((each) => reading.slotIn(each));
      case 'rooms':
        return this.rooms(element);
      case 'tag':
        return reading.tags.get(xml.required(element));
      case 'period': {
        if (name === 'firstPeriod') return reading.hours.get(xml.required(element));
        return (reading.hours.optional(xml.optional(element)) ?? reading.school.grid.periods.length) - 1;
      }
      default:
        return xml.required(element).integer(0, 10_000);
    }
  }
}
