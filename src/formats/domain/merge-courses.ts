import { groupBy, range, same, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { isElective } from '../../school/domain/atoms.js';
import { slotKey } from '../../school/domain/grid.js';
import {
  newestFirst,
  placementsOf,
  type Course,
  type Lesson,
  type Placement,
  type Placements,
  type TimetableState,
} from '../../timetable/domain/timetable.js';
import { classIdsOf } from './classes.js';
import { pairUp, type Identities, type Key } from './identities.js';
import { merged, statedIn } from './merge-records.js';
import { untisNumberOf, wishesAllowing, type SchoolFile } from './school-file.js';

/** A file's courses in the school's ids, completed by what the school knows about them. */
export interface Teaching {
  courses: Map<Id, Course>;
  lessons: Map<Id, Lesson>;
  /** Only what the file places. */
  placements: Map<Id, Placement>;
}

/** A lesson with its place: in the file, or in the school's newest timetable. */
interface Block {
  id: Id;
  lesson: Lesson;
  placement: Placement | undefined;
}

const blocksOf = (school: TimetableState, placementOf: (id: Id) => Placement | undefined): Map<Id, Block[]> =>
  groupBy(
    [...school.lessons.values()]
      .sort((a, b) => a.position - b.position)
      .map((lesson) => ({ id: lesson.id, lesson, placement: placementOf(lesson.id) })),
    ({ lesson }) => [lesson.courseId],
  );

const cellsOf = ({ lesson, placement }: Block): number[] => {
  const slot = placement?.slot;
  return slot ? range(lesson.length, slotKey(slot.day, slot.period)) : [];
};

const periodsOf = (blocks: Block[]): number => sum(blocks, ({ lesson }) => lesson.length);

export function workingPlacements(state: TimetableState): Placements {
  const [newest] = newestFirst(state);
  return newest ? placementsOf(state, newest.id) : new Map();
}

export function mergeCourses(file: SchoolFile, state: TimetableState, identities: Identities): Teaching {
  const { translate } = identities;
  const working = workingPlacements(state);
  const ofFile = blocksOf(file.school, (id) => translate(file.placements.get(id)));
  const stored = blocksOf(state, (id) => working.get(id));
  const partners = identities.match(
    file.school.courses.values(),
    state.courses.values(),
    courseKeys(file, state, identities, (id, inFile) => (inFile ? ofFile : stored).get(id) ?? []),
  );

  // FET's activity ids hold even if an activity passes to another course.
  const numbered = identities.match(
    file.scope ? [] : [...ofFile.values()].flat(),
    [...stored.values()].flat(),
    [({ lesson }) => lesson.ref],
  );
  const taken = new Set(numbered.values());

  const teaching: Teaching = { courses: new Map(), lessons: new Map(), placements: new Map() };
  for (const course of file.school.courses.values()) {
    const partner = partners.get(course);
    const own = ofFile.get(course.id) ?? [];
    const theirs = ((partner && stored.get(partner.id)) ?? []).filter((block) => !taken.has(block));
    const record = merged(partner, translate(course), statedIn(file, course));
    const split = file.scope?.splits.get(course.id);
    // A file that has only classes cannot tell which of their parts are meant, nor one with parts who takes an elective.
    const vague =
      partner &&
      (split === 'part' || (hasElective(partner) && !hasElective(record))) &&
      same(classesOf(course, true), classesOf(partner, false));
    if (vague) record.groupIds = partner.groupIds;

    const fitting =
      split === 'part' ? periodsOf(theirs) >= periodsOf(own) : periodsOf(theirs) === periodsOf(own);
    const blocks = (split && fitting && recut(own, theirs)) || paired(own, theirs, split === 'part');
    if (untisNumberOf(own[0]?.lesson.ref ?? null) !== null) {
      // Untis states wishes in one file and rooms in another, and either may come alone.
      const placed = blocks.map(({ lesson, placement }) => placement ?? working.get(lesson.id));
      const wishes = wishesAllowing(
        record.roomWishes,
        placed.flatMap((each) => (each?.slot ? [each.roomIds] : [])),
      );
      record.roomWishes = same(wishes.toSorted(), partner?.roomWishes.toSorted())
        ? partner!.roomWishes
        : wishes;
    }
    teaching.courses.set(record.id, record);
    for (const { lesson, placement } of blocks) {
      const ref = own[0]?.lesson.ref && file.scope ? own[0].lesson.ref : lesson.ref;
      teaching.lessons.set(lesson.id, { ...lesson, courseId: record.id, ref });
      if (placement) teaching.placements.set(lesson.id, placement);
    }
  }
  return teaching;

  function classesOf({ groupIds }: Course, inFile: boolean): Id[] {
    return translate(classIdsOf(inFile ? file.school : state, groupIds)).sort();
  }

  function hasElective({ groupIds }: Course): boolean {
    return groupIds.some((id) => isElective(state.groups.get(id)));
  }

  function paired(own: Block[], theirs: Block[], keepRest: boolean): Block[] {
    const mates = identities.match(
      own.filter((block) => !numbered.has(block)),
      theirs,
      [
        (block) => [block.lesson.length, block.placement?.slot ?? null],
        ({ lesson }) => lesson.length,
        () => 'any',
      ],
    );
    const blocks = own.map((block) => {
      const mate = file.scope && mates.get(block)?.lesson;
      const position = mate && own.length === theirs.length ? mate.position : block.lesson.position;
      return {
        ...block,
        lesson: { ...translate(block.lesson), position, ref: block.lesson.ref ?? mate?.ref ?? null },
      };
    });
    const spare = theirs.filter((block) => ![...mates.values()].includes(block));
    for (let missing = keepRest ? periodsOf(theirs) - periodsOf(own) : 0; missing > 0;) {
      const lesson = spare.shift()?.lesson ?? {
        ...theirs[0]!.lesson,
        id: translate(`${own[0]!.id}+${missing}`),
      };
      const length = Math.min(lesson.length, missing);
      blocks.push({
        id: lesson.id,
        lesson: { ...lesson, length, position: blocks.length },
        placement: undefined,
      });
      missing -= length;
    }
    return blocks;
  }
}

/** From the surest sign that two courses are the same to the weakest that the file's scope allows. */
function courseKeys(
  file: SchoolFile,
  state: TimetableState,
  { translate }: Identities,
  blocks: (courseId: Id, inFile: boolean) => Block[],
): Key<Course>[] {
  const facts: Record<string, Key<Course>> = {
    ref: ({ id }, inFile) => blocks(id, inFile)[0]?.lesson.ref ?? null,
    number: ({ id }, inFile) => untisNumberOf(blocks(id, inFile)[0]?.lesson.ref ?? null),
    subject: ({ subjectId }) => translate(subjectId),
    teachers: ({ teacherIds }) => translate(teacherIds).sort(),
    groups: ({ groupIds }) => translate(groupIds).sort(),
    classes: ({ groupIds }, inFile) => translate(classIdsOf(inFile ? file.school : state, groupIds)).sort(),
    weeks: ({ weeks }) => weeks,
    cells: ({ id }, inFile) => blocks(id, inFile).flatMap(cellsOf).sort(),
    split: ({ id }, inFile) =>
      blocks(id, inFile)
        .map(({ lesson }) => lesson.length)
        .sort(),
  };
  const exact = [
    'number subject teachers groups weeks',
    'number subject teachers',
    'subject teachers groups weeks cells split',
    'subject teachers groups weeks split',
    'subject teachers groups weeks',
  ];
  const changed = [
    'subject teachers groups',
    'number subject',
    'subject teachers classes cells split',
    'subject teachers classes',
  ];
  const restaffed = ['subject groups weeks', 'subject groups'];
  const keys = {
    all: [...(file.scope ? [] : ['ref']), ...exact, ...changed, ...restaffed, 'ref subject'],
    placed: [...exact, ...changed],
    some: [...exact, ...changed, ...restaffed],
    more: [...exact, 'subject teachers groups'],
  }[file.scope?.courses ?? 'all'];
  return keys.map((names) => (course, inFile) => {
    const key = names.split(' ').map((name) => facts[name]!(course, inFile));
    return key.includes(null) ? null : key;
  });
}

/**
 * Covers the periods that a file places with the school's own lessons, so that these keep their lengths and
 * ids. Null if they cannot be made to fit.
 */
function recut(own: Block[], theirs: Block[]): Block[] | null {
  const open = new Map<number, Placement>();
  for (const block of own) {
    for (const [index, cell] of cellsOf(block).entries()) {
      const { day, period } = block.placement!.slot!;
      if (open.has(cell)) return null;
      open.set(cell, { ...block.placement!, slot: { day, period: period + index } });
    }
  }
  const places = new Map<Block, Placement>();
  const take = (block: Block, first: number): boolean => {
    const cells = range(block.lesson.length, first);
    const placement = open.get(first);
    if (!placement || !cells.every((cell) => same(open.get(cell)?.roomIds, placement.roomIds))) return false;
    for (const cell of cells) open.delete(cell);
    places.set(block, placement);
    return true;
  };

  for (const block of theirs) if (block.placement?.slot) take(block, cellsOf(block)[0]!);
  const longestFirst = theirs.toSorted(
    (a, b) => b.lesson.length - a.lesson.length || cellsOf(a).length - cellsOf(b).length,
  );
  for (const cell of [...open.keys()].sort((a, b) => a - b)) {
    if (open.has(cell) && !longestFirst.some((block) => !places.has(block) && take(block, cell))) return null;
  }
  // A file may also give an unplaced lesson its room.
  const roomed = pairUp(
    own.filter(({ placement }) => placement && !placement.slot),
    theirs.filter((block) => !places.has(block)),
    [({ lesson }) => lesson.length],
  );
  for (const [{ placement }, block] of roomed) places.set(block, placement!);
  return theirs.map((block) => ({ ...block, placement: places.get(block) }));
}
