import { addTo, groupBy, same, sum, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { EVERY_WEEK, type Weeks } from '../../school/domain/weeks.js';
import { requireAtMost } from '../domain/limits.js';
import { untisRef } from '../domain/school-file.js';
import { blocksOfCells, splitInto, wishesAround, type Cell } from '../input/blocks.js';
import type { Draft } from '../input/draft.js';
import { partOf, sideBySide } from '../input/parts.js';
import { weeksIn, weeksText } from '../input/weeks.js';

/** Who teaches what to whom, under one lesson number. */
export interface Line {
  number: number;
  teacherId: Id | null;
  subjectId: Id;
  classIds: Id[];
}

/** A line as the list of lessons has it. */
export interface PlannedLine extends Line {
  periods: number;
  /** The length of its blocks, and how many of them there are at most. */
  blocks: [length: number, most: number];
  wished: Id[];
  pupilGroup: string;
  /** The name of its lesson group, or its weeks. */
  weeks: string | Weeks;
  pinned: boolean;
}

interface Teaching {
  subjectId: Id;
  teacherIds: Id[];
  groupIds: Id[];
  plan?: PlannedLine;
  cells: Map<number, Cell>;
}

const MOST_LINES = 500;

/** Gathers lessons and their times from several files, and makes courses of them. */
export class UntisLessons {
  readonly planned: PlannedLine[] = [];
  readonly placed: (Line & { cell: Cell })[] = [];
  /** The weeks of lesson groups, as far as a file states them. */
  readonly weeksOfGroups = new Map<string, Weeks>();

  constructor(private readonly draft: Draft) {}

  addCourses(): void {
    const { draft, planned, placed } = this;
    if (planned.length + placed.length === 0) return;
    draft.scope.courses = planned.length > 0 ? 'all' : 'placed';
    draft.scope.couplings = true;
    const [plans, times] = [
      groupBy(planned, (line) => [line.number]),
      groupBy(placed, (line) => [line.number]),
    ];
    for (const number of unique([...plans.keys(), ...times.keys()]).sort((a, b) => a - b)) {
      const teachings = this.joined(
        number,
        this.teachingsOf(plans.get(number) ?? [], times.get(number) ?? []),
      );
      const groups = sideBySide(
        draft,
        teachings.map(({ groupIds }) => groupIds),
      );
      const courseIds = teachings.flatMap(
        (teaching, at) => this.addCourse(number, teaching, groups[at]!) ?? [],
      );
      if (courseIds.length > 1) draft.scope.bands.push(courseIds);
    }
    if (planned.length > 0) return;
    draft.dialogue.warn(
      text(
        'GPU001 says nothing of A/B weeks, pupil groups or unplaced lessons. Add GPU002 to bring them along.',
        'GPU001 enthält weder A/B-Wochen noch Lerngruppen oder unverplante Stunden. Dafür bitte GPU002 hinzufügen.',
      ),
    );
  }

  private teachingsOf(plans: PlannedLine[], times: (Line & { cell: Cell })[]): Teaching[] {
    const byLine = new Map<string, Teaching[]>();
    const keyOf = ({ teacherId, subjectId }: Line): string => `${teacherId}/${subjectId}`;
    const open = (line: Line, plan?: PlannedLine): Teaching => {
      const teacherIds = line.teacherId ? [line.teacherId] : [];
      const teaching = { subjectId: line.subjectId, teacherIds, groupIds: [], plan, cells: new Map() };
      addTo(byLine, keyOf(line), teaching);
      return teaching;
    };
    requireAtMost(
      plans.length,
      MOST_LINES * 10,
      text('lines under one lesson number', 'Zeilen in einer Kopplung'),
    );
    for (const line of plans) {
      const alike = ({ plan }: Teaching): boolean =>
        same(plan!.weeks, line.weeks) && plan!.periods === line.periods;
      const teaching = byLine.get(keyOf(line))?.find(alike) ?? open(line, line);
      teaching.groupIds = unique([...teaching.groupIds, ...this.partsOf(line)]);
    }
    for (const { cell, ...line } of times) {
      for (const teaching of byLine.get(keyOf(line)) ?? [open(line)]) {
        if (!teaching.plan) teaching.groupIds = unique([...teaching.groupIds, ...this.partsOf(line)]);
        const at = cell.day * 1000 + cell.period;
        const roomIds = unique([...(teaching.cells.get(at)?.roomIds ?? []), ...cell.roomIds]);
        teaching.cells.set(at, { ...cell, roomIds });
      }
    }
    const teachings = [...byLine.values()].flat();
    requireAtMost(
      teachings.length,
      MOST_LINES,
      text('teachers under one lesson number', 'Lehrkräfte in einer Kopplung'),
    );
    return teachings;
  }

  /** Lines of a coupling are one course if they have the same teacher, or are team teaching in one room. */
  private joined(number: number, teachings: Teaching[]): Teaching[] {
    const roomsOf = ({ cells, plan }: Teaching): Id[] =>
      cells.size > 0 ? [...cells.values()].flatMap(({ roomIds }) => roomIds) : (plan?.wished ?? []);
    const meet = (a: Id[], b: Id[]): boolean => a.some((id) => b.includes(id));
    const together = (a: Teaching, b: Teaching): boolean => {
      const timing = ({ cells, plan }: Teaching): unknown => [
        [...cells.keys()].sort(),
        plan?.weeks,
        plan?.periods,
      ];
      if (!same(timing(a), timing(b))) return false;
      if (meet(a.teacherIds, b.teacherIds)) return true;
      if (a.subjectId !== b.subjectId) return false;
      const samePupils = b.groupIds.every((id) => a.groupIds.includes(id)) || a.groupIds.length === 0;
      const roomless = roomsOf(a).length === 0 || roomsOf(b).length === 0;
      return roomless ? samePupils : (a.cells.size > 0 || samePupils) && meet(roomsOf(a), roomsOf(b));
    };

    const courses: Teaching[] = [];
    for (const teaching of teachings) {
      const course = courses.find((each) => together(each, teaching));
      if (!course) {
        courses.push(teaching);
        continue;
      }
      if (course.subjectId !== teaching.subjectId) this.warnOfSubjects(number, course, teaching);
      course.teacherIds = unique([...course.teacherIds, ...teaching.teacherIds]);
      course.groupIds = unique([...course.groupIds, ...teaching.groupIds]);
      for (const [at, cell] of course.cells)
        cell.roomIds = unique([...cell.roomIds, ...teaching.cells.get(at)!.roomIds]);
    }
    return courses;
  }

  private warnOfSubjects(number: number, ...both: Teaching[]): void {
    const [kept, lost] = both.map(({ subjectId }) => this.draft.school.subjects.get(subjectId)!.code);
    this.draft.dialogue.warn(
      text(
        `Lesson ${number} has one teacher give ${kept} and ${lost} at once. It is shown as ${kept}.`,
        `In Unterricht ${number} gibt eine Lehrkraft ${kept} und ${lost} zugleich. Er erscheint als ${kept}.`,
      ),
      undefined,
      'two-subjects',
    );
  }

  /** A pupil group is a part of each class that it draws on. */
  private partsOf({ classIds, pupilGroup }: Line & { pupilGroup?: string }): Id[] {
    if (!pupilGroup) return classIds;
    return classIds.map((classId) => {
      const { code } = this.draft.school.groups.get(classId)!;
      const own = pupilGroup.startsWith(`${code} `) ? pupilGroup : `${code} ${pupilGroup}`;
      return partOf(this.draft, classId, 'pupil groups', own);
    });
  }

  private addCourse(
    number: number,
    { subjectId, teacherIds, plan, cells }: Teaching,
    groupIds: Id[],
  ): Id | undefined {
    const placed = blocksOfCells([...cells.values()]).map((block) => ({ ...block, pinned: plan?.pinned }));
    const [length, most] = plan?.blocks ?? [1, 0];
    const open = (plan?.periods ?? 0) - sum(placed, (block) => block.length);
    const blocks = [
      ...placed,
      ...splitInto(open, length, most - placed.filter((each) => each.length > 1).length),
    ];
    if (blocks.length === 0) return undefined;
    const stated = plan && {
      weeks: this.weeksOf(plan.weeks),
      roomWishes: wishesAround(plan.wished, blocks),
      size: this.seated(number, groupIds, cells),
    };
    const options = { ref: untisRef(number), split: plan ? 'assumed' : 'part' } as const;
    return this.draft.course({ subjectId, teacherIds, groupIds, ...stated }, blocks, options).id;
  }

  /** Untis lets a lesson have a room that is too small on paper. Belfry does not, so the room gives its size. */
  private seated(number: number, groupIds: Id[], cells: Teaching['cells']): number | undefined {
    const { school, dialogue } = this.draft;
    const pupils = sum(groupIds, (id) => school.groups.get(id)!.size ?? 0);
    const seats = Math.min(
      ...[...cells.values()].map(
        ({ roomIds }) => sum(roomIds, (id) => school.rooms.get(id)!.capacity ?? Infinity) || Infinity,
      ),
    );
    if (seats >= pupils) return undefined;
    dialogue.warn(
      text(
        `Lesson ${number} has ${pupils} pupils in its classes, but a room with ${seats} seats. Its size was set to ${seats}.`,
        `Unterricht ${number} hat ${pupils} Lernende in seinen Klassen, aber einen Raum mit ${seats} Plätzen. Seine Größe wurde auf ${seats} gesetzt.`,
      ),
      undefined,
      'seats',
    );
    return seats;
  }

  /** GPU files name a lesson group, but do not say when it runs. */
  private weeksOf(group: string | Weeks): Weeks {
    if (typeof group !== 'string') return group;
    const known = group ? this.weeksOfGroups.get(group) : EVERY_WEEK;
    if (known) return known;
    const { dialogue } = this.draft;
    const guess = weeksIn(group);
    const label = guess?.kind === 'rotation' ? weeksText(guess) : 'every';
    const options = {
      [label]: text(`Weeks ${label}`, `Wochen ${label}`),
      every: text('Every week', 'Jede Woche'),
      A: text('Week A', 'Woche A'),
      B: text('Week B', 'Woche B'),
    };
    const question = text(
      `When does the lesson group ${group} run?`,
      `Wann findet die Unterrichtsgruppe ${group} statt?`,
    );
    const chosen = dialogue.ask(`weeks:${group}`, question, options, label)!;
    if (!dialogue.answerTo(`weeks:${group}`, Object.keys(options))) {
      dialogue.warn(
        text(
          `The files do not say when the lesson group ${group} runs. Assumed: ${options[label]!.en}.`,
          `Die Dateien sagen nicht, wann die Unterrichtsgruppe ${group} stattfindet. Angenommen: ${options[label]!.de}.`,
        ),
        undefined,
        'lesson-group',
      );
    }
    const weeks = weeksIn(chosen) ?? EVERY_WEEK;
    this.weeksOfGroups.set(group, weeks);
    return weeks;
  }
}
