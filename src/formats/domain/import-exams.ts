import { groupBy, unique } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import { exams, invigilations } from '../../exams/domain/events.js';
import {
  BLANK_EXAM,
  shortName,
  type Exam,
  type ExamsState,
  type Invigilation,
} from '../../exams/domain/exams.js';
import { dateText, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { detailsOf } from '../../school/domain/names.js';
import { firstPeriodNumber } from './grids.js';
import { loosely, untisNumberOf, type FileExam } from './school-file.js';

type Stated = Pick<Exam, 'title' | 'subjectId' | 'groupIds' | 'teacherIds' | 'pupilIds' | 'size' | 'length'>;

/**
 * Adds a file's exams, or changes those with the same name, groups and teachers: on the same date if there is one,
 * and otherwise the next that the file does not have. None is removed. `since` is the first date that changes.
 */
export function examEvents(
  state: ExamsState,
  lines: FileExam[],
  skip: (why: Text) => void,
  context: Context,
): { events: Event[]; since?: IsoDate } {
  const byNumber = groupBy(state.lessons.values(), ({ ref }) => [untisNumberOf(ref)]);
  const pupils = new Map(
    [...state.pupils.values()].map((pupil) => [loosely(detailsOf(pupil).code), pupil.id]),
  );
  const keyOf = (exam: Stated): string =>
    JSON.stringify([
      loosely(shortName(state, exam as Exam)),
      exam.groupIds.toSorted(),
      exam.teacherIds.toSorted(),
    ]);
  const unmatched = groupBy(state.exams.values(), (exam) => [keyOf(exam)]);
  const watchers = groupBy(state.invigilations.values(), ({ examId }) => [examId]);

  const wanted = lines.flatMap((line) => {
    const { title, date, periods } = line;
    const period = line.period - firstPeriodNumber(state.grid);
    const courseIds = line.lessonNumbers
      .flatMap((number) => byNumber.get(number) ?? [])
      .map(({ courseId }) => courseId);
    const courses = unique(courseIds).map((id) => state.courses.get(id)!);
    const listed = unique(line.pupils.map((code) => pupils.get(loosely(code))));
    const pupilIds = listed.length > 0 && listed.every((id) => id !== undefined) ? listed : null;
    const groupIds = unique(courses.flatMap((course) => course.groupIds));
    const why =
      period < 0 || period + periods.length > state.grid.periods.length
        ? text('lies outside the school day', 'liegt außerhalb des Schultags')
        : groupIds.length === 0 &&
          !pupilIds &&
          text('is of no lesson that the school has', 'gehört zu keinem Unterricht der Schule');
    if (why) {
      const { en, de } = dateText(date);
      skip(
        text(
          `Not imported: the exam ${title} on ${en} ${why.en}.`,
          `Nicht importiert: Die Prüfung ${title} am ${de} ${why.de}.`,
        ),
      );
      return [];
    }
    const [subjectId = null, another] = unique(courses.map((course) => course.subjectId));
    const stated: Stated = {
      title: !another && title === state.subjects.get(subjectId ?? '')?.code ? '' : title,
      subjectId: another ? null : subjectId,
      groupIds,
      teacherIds: unique(courses.flatMap((course) => course.teacherIds)),
      pupilIds,
      size: pupilIds ? null : line.pupils.length || null,
      length: periods.length,
    };
    return [{ stated, start: { date, period }, periods, known: undefined as Exam | undefined }];
  });

  const today = localTime(context.now, state.timeZone).date;
  for (const sameDate of [true, false]) {
    for (const each of wanted.filter(({ known }) => !known)) {
      const rivals = unmatched.get(keyOf(each.stated)) ?? [];
      const at = rivals.findIndex(({ start }) =>
        sameDate ? start?.date === each.start.date : !start || start.date >= today,
      );
      if (at >= 0) [each.known] = rivals.splice(at, 1);
    }
  }

  const changes = wanted.map(({ stated, start, periods, known }) => {
    const id = known?.id ?? context.newId();
    const roomIds = unique(periods.flatMap((period) => period.roomIds));
    const rooms = roomIds.map(
      (roomId) => known?.rooms.find((each) => each.roomId === roomId) ?? { roomId, seats: null },
    );
    const exam: Exam = { ...BLANK_EXAM, id, pinned: true, ...known, ...stated, start, rooms };
    const events = [
      ...exams.save(state, exam),
      ...watcherEvents(exam, periods, watchers.get(id) ?? [], context),
    ];
    return { events, dates: events.length > 0 ? [start.date, known?.start?.date ?? start.date] : [] };
  });
  return {
    events: changes.flatMap(({ events }) => events),
    since: changes.flatMap(({ dates }) => dates).sort()[0],
  };
}

/** The file does not say who is in which room, so they are dealt out. A file that names nobody leaves all as they are. */
function watcherEvents(
  exam: Exam,
  periods: FileExam['periods'],
  former: Invigilation[],
  context: Context,
): Event[] {
  if (periods.every(({ teacherIds }) => teacherIds.length === 0)) return [];
  const roomIds: (Id | null)[] = exam.rooms.length > 0 ? exam.rooms.map(({ roomId }) => roomId) : [null];
  const kept = former.filter(
    ({ offset, teacherId, roomId }) =>
      periods[offset]?.teacherIds.includes(teacherId) && roomIds.includes(roomId),
  );
  const added = periods.flatMap(({ teacherIds }, offset) =>
    unique(teacherIds).flatMap((teacherId, at) =>
      kept.some((each) => each.offset === offset && each.teacherId === teacherId)
        ? []
        : invigilations.Added.of({
            id: context.newId(),
            examId: exam.id,
            roomId: roomIds[at % roomIds.length] ?? null,
            offset,
            teacherId,
            binding: true,
          }),
    ),
  );
  return [
    ...former.filter((each) => !kept.includes(each)).map((each) => invigilations.Removed.of(each)),
    ...added,
  ];
}
