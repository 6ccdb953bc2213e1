import { unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { isBreak } from '../../school/domain/grid.js';
import { codeOf, teacherCode } from '../../school/domain/names.js';
import { bringerOf, contentOf, type Entry } from './day.js';
import type { Content, DecisionKind } from './decision.js';
import { containsPupils } from './edges.js';
import { entryAt, needed, type Measure } from './measure.js';
import { alreadyDecided } from './obstacles.js';
import { atomsOfGroups } from './regular.js';
import { atOnce, paidEdit, type Sketch } from './sketch.js';
import { hasTimeInLieu, lossesOf, standByPeriods } from './spare-time.js';

/** Turns a measure into steps and counts. Whether those fit is judged by `reviewCovers`. */
type Recipe = (sketch: Sketch, measure: Measure) => void;

const targetOf = ({ state }: Sketch, measure: Measure): Entry =>
  entryAt(state, { ...measure, lessonId: needed(measure, 'lessonId') });

function othersOf(
  { state }: Sketch,
  measure: Measure,
  field: 'others' | 'exchange' = 'others',
  most = Infinity,
): Entry[] {
  const others = needed(measure, field).map((ref) => entryAt(state, ref));
  if (others.length > most)
    throw invalid(field, text(`Name at most ${most}.`, `Nennen Sie höchstens ${most}.`));
  for (const other of others) requireLesson(other, field);
  return others;
}

function requireLesson(entry: Entry, field: string): void {
  if (entry.content.kind !== 'gap') return;
  throw invalid(
    field,
    text(
      'That period is empty; pull a lesson into it.',
      'Diese Stunde ist leer; ziehen Sie eine andere vor.',
    ),
  );
}

/** Each goes to the period of the next, and the last to that of the first. */
function ring(entries: Entry[], field: string): [Entry, Entry][] {
  if (unique(entries.map(({ date, period }) => `${date} ${period}`)).length < Math.max(2, entries.length))
    throw invalid(
      field,
      text(
        'A swap needs lessons in different periods.',
        'Ein Tausch braucht Stunden zu verschiedenen Zeiten.',
      ),
    );
  return entries.map((entry, index) => [entry, entries[(index + 1) % entries.length]!]);
}

const exchangeOf = (sketch: Sketch, measure: Measure): [Entry, Entry][] =>
  measure.exchange?.length ? ring(othersOf(sketch, measure, 'exchange', 2), 'exchange') : [];

function fill(sketch: Sketch, measure: Measure, inId: Id | null, more: { shared?: boolean } = {}): Entry {
  const [entry, outId] = [targetOf(sketch, measure), needed(measure, 'absentId')];
  if (sketch.state.rooms.has(outId))
    throw invalid(
      'absentId',
      text('This lesson lacks a room, not a teacher.', 'Dieser Stunde fehlt ein Raum, keine Lehrkraft.'),
    );
  if (
    inId &&
    inId !== outId &&
    entry.content.teacherIds.includes(inId) &&
    !sketch.day(entry).missing(entry, inId)
  ) {
    const who = teacherCode(sketch.state, inId);
    throw conflict(
      'substitute-inside',
      text(`${who} is in that lesson already.`, `${who} ist schon in dieser Stunde.`),
    );
  }
  const { subjectId, roomIds } = measure;
  sketch.edit(entry, { action: 'fill', outId, inId, ...more, ...(subjectId && { subjectId }) });
  if (roomIds) sketch.edit(entry, { action: 'rooms', outIds: entry.content.roomIds, inIds: roomIds });
  return entry;
}

function vacate(sketch: Sketch, entry: Entry, outId: Id): void {
  sketch.edit(entry, { action: 'vacate', outId });
}

/** Whether a teacher who leaves these loses their pay for them, and so is paid for what they do instead. */
const forgoesPay = (entries: Entry[], teacherId: Id): boolean =>
  entries.every((entry) => entry.booking?.extra && !bringerOf(entry, teacherId));

function merge(sketch: Sketch, entry: Entry, host: Entry, lost: boolean): void {
  sketch.drop(entry, 'merged', { lost });
  sketch.edit(host, { action: 'join', groupIds: entry.content.groupIds });
}

const cover: Recipe = (sketch, measure) => {
  const { state } = sketch;
  const substituteId = needed(measure, 'substituteId');
  const entry = fill(sketch, measure, substituteId);
  sketch.shift(exchangeOf(sketch, measure));
  const day = sketch.day(entry);
  const freed = lossesOf(day, substituteId).some((lost) => atOnce(lost, entry));
  const standBy = !freed && standByPeriods(state, day, substituteId).includes(entry.period);
  const inLieu = entry.content.kind !== 'duty' && (freed || hasTimeInLieu(day, substituteId));
  const kind = standBy ? 'stand-by' : inLieu ? 'in-lieu' : 'cover';
  // Someone who goes back into their own lesson does no extra work, unless it has moved away.
  const returns = substituteId === measure.absentId && entry.content.kind !== 'gap';
  const counts = !returns && (!standBy || state.coverSettings.standByCounts);
  sketch.count(entry, substituteId, kind, measure.value ?? (counts ? entry.content.value : '0'));
};

const reassign: Recipe = (sketch, measure) => {
  const substituteId = needed(measure, 'substituteId');
  const entry = fill(sketch, measure, substituteId);
  const own = sketch.day(entry).occupying(substituteId, entry.period);
  if (own.length === 0) {
    const who = teacherCode(sketch.state, substituteId);
    throw conflict(
      'not-teaching',
      text(`${who} has no lesson to leave then.`, `${who} hat dann keinen Unterricht.`),
    );
  }
  for (const each of own) vacate(sketch, each, substituteId);
  sketch.count(
    entry,
    substituteId,
    'cover',
    measure.value ?? (forgoesPay(own, substituteId) ? entry.content.value : '0'),
  );
};

const pull: Recipe = (sketch, measure) => {
  const chain = [targetOf(sketch, measure), ...othersOf(sketch, measure)];
  const moves = ring(chain, 'others')
    .slice(0, -1)
    .map(([hole, source]): [Entry, Entry] => [source, hole]);
  if (!moves.every(([source, hole]) => containsPupils(source, hole)))
    throw invalid(
      'others',
      text('That is a lesson of other pupils.', 'Das ist eine Stunde einer anderen Gruppe.'),
    );
  sketch.drop(chain[0]!, 'replaced', { lost: sketch.state.coverSettings.cancellationsCount });
  sketch.shift([...moves, ...exchangeOf(sketch, measure)], measure.roomIds);
  sketch.leaveGap(chain.at(-1)!);
};

/** Each of two teachers who alternate halves of a class takes all of it once: in the period that is named. */
const dissolve: Recipe = (sketch, measure) => {
  const kept = [targetOf(sketch, measure), ...othersOf(sketch, measure, 'others', 1)];
  for (const [host, partner] of ring(kept, 'others')) {
    const [teacherId = ''] = partner.content.teacherIds;
    const half = sketch
      .day(host)
      .listing(teacherId)
      .find((each) => atOnce(each, host) && each !== host && !each.ending);
    const pupils = [...(half?.atoms ?? []), ...host.atoms];
    if (!half || ![...partner.atoms].every((atom) => pupils.includes(atom)))
      throw invalid(
        'others',
        text('These lessons are not a split pair.', 'Diese Stunden sind keine wechselseitige Teilung.'),
      );
    merge(sketch, half, host, true);
  }
};

function extraContent(
  { period, subjectId, value }: Measure,
  teaching: Pick<Content, 'teacherIds' | 'groupIds' | 'roomIds'>,
): Content {
  return {
    kind: isBreak(period) ? 'duty' : 'extra',
    courseId: null,
    value: value ?? '1',
    subjectId: subjectId ?? null,
    ...teaching,
  };
}

const extra: Recipe = (sketch, measure) => {
  const { groupIds = [], roomIds = [] } = measure;
  const content = extraContent(measure, { teacherIds: needed(measure, 'teacherIds'), groupIds, roomIds });
  const ref = sketch.add(measure, content);
  for (const teacherId of content.teacherIds) sketch.count(ref, teacherId, 'extra', content.value);
};

const formTeacher: Recipe = (sketch, measure) => {
  const { state } = sketch;
  const [day, groupIds] = [sketch.day(measure), needed(measure, 'groupIds')];
  const lessonsOf = (ids: Id[]): Entry[] =>
    day.heldFor(atomsOfGroups(state, ids)).filter((each) => atOnce(each, measure));
  const pupils = atomsOfGroups(state, groupIds);
  const displaced = lessonsOf(groupIds).filter(({ atoms }) => [...atoms].every((atom) => pupils.has(atom)));
  const [teachers, rooms] = [new Set<Id>(), new Set<Id>()];
  for (const groupId of groupIds) {
    const teacherId = state.classProfiles
      .get(groupId)
      ?.formTeacherIds.find(
        (id) => state.teachers.has(id) && !day.awayBy(id, measure.period) && !teachers.has(id),
      );
    if (!teacherId) {
      const code = codeOf(state.groups, groupId);
      throw invalid(
        'groupIds',
        text(
          `${code} has no form teacher who is there then.`,
          `${code} hat dann keine anwesende Klassenleitung.`,
        ),
      );
    }
    const roomIds = lessonsOf([groupId])
      .flatMap((each) => (displaced.includes(each) ? each.content.roomIds : []))
      .filter((id) => !rooms.has(id) && !day.awayBy(id, measure.period))
      .slice(0, 1);
    teachers.add(teacherId);
    for (const id of roomIds) rooms.add(id);
    const content = extraContent(measure, { teacherIds: [teacherId], groupIds: [groupId], roomIds });
    const ref = sketch.add(measure, content);
    const own = day.occupying(teacherId, measure.period);
    for (const each of own) if (!displaced.includes(each)) vacate(sketch, each, teacherId);
    if (forgoesPay(own, teacherId)) sketch.count(ref, teacherId, 'extra', content.value);
  }
  for (const entry of displaced) {
    const lost =
      state.coverSettings.cancellationsCount && !entry.content.teacherIds.some((id) => teachers.has(id));
    sketch.drop(entry, 'replaced', { lost });
  }
};

const room: Recipe = (sketch, measure) => {
  const entry = targetOf(sketch, measure);
  const { absentId, roomIds } = measure;
  if (absentId && !sketch.state.rooms.has(absentId))
    throw invalid(
      'absentId',
      text('This lesson lacks a teacher, not a room.', 'Dieser Stunde fehlt eine Lehrkraft, kein Raum.'),
    );
  const outIds = absentId ? [absentId] : entry.content.roomIds;
  if (roomIds) return sketch.edit(entry, { action: 'rooms', outIds, inIds: roomIds });
  if (!measure.others?.length)
    throw invalid(
      'roomIds',
      text(
        'Name a room, or a lesson to exchange rooms with.',
        'Nennen Sie einen Raum oder eine Stunde für den Raumtausch.',
      ),
    );
  const [other] = othersOf(sketch, measure, 'others', 1) as [Entry];
  sketch.edit(entry, { action: 'rooms', outIds, inIds: other.content.roomIds });
  sketch.edit(other, { action: 'rooms', outIds: other.content.roomIds, inIds: outIds });
};

export const RECIPES: Record<DecisionKind, Recipe> = {
  cover,
  reassign,
  mind(sketch, measure) {
    const substituteId = needed(measure, 'substituteId');
    sketch.count(
      fill(sketch, measure, substituteId, { shared: true }),
      substituteId,
      'supervision',
      measure.value ?? '0',
    );
  },
  independent: (sketch, measure) => void fill(sketch, measure, null),
  'no-action'(sketch, measure) {
    if (sketch.state.rooms.has(needed(measure, 'absentId'))) room(sketch, { ...measure, roomIds: [] });
    else fill(sketch, measure, null);
  },
  cancel: (sketch, measure) =>
    sketch.drop(targetOf(sketch, measure), 'cancelled', {
      lost: sketch.state.coverSettings.cancellationsCount,
    }),
  merge(sketch, measure) {
    const [entry, [host]] = [targetOf(sketch, measure), othersOf(sketch, measure, 'others', 1) as [Entry]];
    if (!atOnce(entry, host))
      throw invalid(
        'others',
        text(
          'Only lessons of one period can be merged.',
          'Nur gleichzeitige Stunden lassen sich zusammenlegen.',
        ),
      );
    merge(sketch, entry, host, sketch.state.coverSettings.cancellationsCount);
    if (measure.roomIds)
      sketch.edit(host, { action: 'rooms', outIds: host.content.roomIds, inIds: measure.roomIds });
  },
  pull,
  move(sketch, measure) {
    const [entry, to] = [targetOf(sketch, measure), needed(measure, 'to')];
    requireLesson(entry, 'lessonId');
    if (atOnce(entry, to))
      throw invalid('to', text('The lesson is there already.', 'Dort liegt die Stunde schon.'));
    sketch.shift([[entry, to]], measure.roomIds);
    sketch.leaveGap(entry);
  },
  swap(sketch, measure) {
    const entry = targetOf(sketch, measure);
    requireLesson(entry, 'lessonId');
    sketch.shift(ring([entry, ...othersOf(sketch, measure)], 'others'));
  },
  release(sketch, measure) {
    const [entry, teacherId] = [targetOf(sketch, measure), needed(measure, 'absentId')];
    const paid = paidEdit(entry);
    if (paid?.decision.counts.some((count) => count.teacherId === teacherId))
      throw alreadyDecided(sketch.state, paid);
    if (!contentOf(entry).teacherIds.includes(teacherId) || entry.vacated.includes(teacherId))
      throw conflict(
        'not-teaching',
        text('That teacher is not in this lesson.', 'Diese Lehrkraft ist nicht in dieser Stunde.'),
      );
    vacate(sketch, entry, teacherId);
  },
  room,
  dissolve,
  extra,
  'form-teacher': formTeacher,
  note(sketch, measure) {
    if (!measure.pupilRemark && !measure.staffRemark)
      throw invalid(
        'pupilRemark',
        text(
          'Write a remark for pupils or staff.',
          'Schreiben Sie eine Bemerkung für Lernende oder Kollegium.',
        ),
      );
    sketch.edit(targetOf(sketch, measure), { action: 'note' });
  },
};
