import * as calendar from '../../../src/college/domain/calendar/commands.js';
import { setTerms } from '../../../src/college/domain/terms.js';
import { changeRoster, createRoster, editDuties } from '../../../src/duties/domain/commands.js';
import { editDutyPlaces } from '../../../src/duties/domain/set-up.js';
import { editExams } from '../../../src/exams/domain/commands.js';
import { assignInvigilators } from '../../../src/exams/domain/invigilation-commands.js';
import { setCheckpoint } from '../../../src/history/domain/checkpoints.js';
import { bookMeeting, cancelMeetings } from '../../../src/meetings/domain/commands.js';
import { saveNotice } from '../../../src/publishing/domain/commands.js';
import { addHoliday, removeHoliday } from '../../../src/school/domain/commands.js';
import { addDays } from '../../../src/school/domain/dates.js';
import { divideClasses } from '../../../src/school/domain/divisions.js';
import { editGroups, editRooms, editTeachers } from '../../../src/school/domain/master-data.js';
import * as overtime from '../../../src/statistics/domain/commands.js';
import { PLAIN } from '../../../src/statistics/domain/policy.js';
import * as cover from '../../../src/substitution/domain/commands.js';
import { dayOf } from '../../../src/substitution/domain/day.js';
import { refOf, whenOf } from '../../../src/substitution/domain/decision.js';
import * as longTerm from '../../../src/substitution/domain/long-term.js';
import { decisionToMove, rearrangeWeek } from '../../../src/substitution/domain/rearranging/accept.js';
import { changeCoverSettings } from '../../../src/substitution/domain/settings-commands.js';
import { courseFields, editCourses } from '../../../src/timetable/domain/course-edits.js';
import { handOver, redateHandover } from '../../../src/timetable/domain/handovers.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { placementOf } from '../../../src/timetable/domain/timetable.js';
import * as versions from '../../../src/timetable/domain/versions.js';
import { WEEK_B } from '../../support/school.js';
import { inRooms } from '../exams/exam-school.js';
import { PLANNING } from './random-planning.js';
import { attempt, changing, CLASSES, DATES, MONTHS, NEVER, ROOMS, step, TEACHERS } from './random-school.js';

const deciding = (measure) =>
  step(
    cover.makeDecisions,
    { measures: [measure] },
    earliest(measure, measure.to, ...(measure.others ?? [])),
  );
const earliest = (...times) => times.flatMap((each) => each?.date ?? []).sort()[0];
const vacancyOf = (vacancy) => ({ ...refOf(vacancy), absentId: vacancy.absentId });

function absence(dice, who) {
  const input = { ...who, ...dice.span(), counts: dice.flag(), ...(dice.flag() && { periods: [1, 2] }) };
  return step(cover.markAbsence, input, input.from);
}

function moving(dice, timetableId, from) {
  const lessonId = dice.record('lessons').id;
  const move = { lessonId, from: placementOf(dice.state, timetableId, lessonId).slot, to: dice.slot() };
  return step(moveLessons, { timetableId, moves: [move] }, from);
}

function booked(dice, command, more, from?) {
  const { id, date, period } = dice.record('bookings', ({ kind }) => kind === 'lesson' || kind === 'booking');
  return step(command, { which: { picks: [{ id, date, period }] }, ...more }, from ?? date);
}

const COVER = {
  teacherAway: (dice) =>
    absence(dice, { teacherIds: [dice.teacher()], released: dice.pick([false, false, true]) }),
  classAway: (dice) => absence(dice, { groupIds: [dice.record('groups').id] }),
  closure: (dice) => absence(dice, dice.flag() ? { wholeSchool: true } : { roomIds: [dice.pick(ROOMS)] }),
  changeAbsence(dice) {
    const [{ id, from }, span] = [dice.record('absences'), dice.span()];
    return step(cover.changeAbsence, { absenceId: id, ...span }, [from, span.from].sort()[0]);
  },
  extendAbsence(dice) {
    const [{ id, to: old }, to] = [dice.record('absences'), dice.date()];
    return step(cover.changeAbsence, { absenceId: id, to }, [old, to].sort()[0]);
  },
  annotateAbsence: (dice) =>
    step(cover.changeAbsence, { absenceId: dice.record('absences').id, note: 'Rang' }, NEVER),
  withdrawAbsence(dice) {
    const { id, from } = dice.record('absences');
    return step(cover.withdrawAbsence, { absenceId: id }, from);
  },
  cover: (dice) => deciding({ kind: 'cover', ...vacancyOf(dice.vacancy()), substituteId: dice.teacher() }),
  option: (dice) =>
    step(cover.makeDecisions, { measures: [dice.pick(dice.school.options(dice.vacancy())).measure] }),
  standIn: (dice) =>
    deciding({
      kind: dice.pick(['reassign', 'mind']),
      ...vacancyOf(dice.vacancy()),
      substituteId: dice.teacher(),
    }),
  cancel: (dice) => deciding({ kind: 'cancel', ...refOf(dice.entry()) }),
  move: (dice) => deciding({ kind: 'move', ...refOf(dice.entry()), to: dice.when() }),
  combine(dice) {
    const entry = dice.entry();
    return deciding({
      kind: dice.pick(['swap', 'pull', 'merge']),
      ...refOf(entry),
      others: [refOf(dice.entry(entry.date))],
    });
  },
  release(dice) {
    const entry = dice.entry();
    return deciding({ kind: 'release', ...refOf(entry), absentId: dice.pick(entry.content.teacherIds) });
  },
  extra: (dice) =>
    deciding({ kind: 'extra', ...dice.when(), teacherIds: [dice.teacher()], groupIds: dice.some(CLASSES) }),
  rearrange(dice) {
    const { entry } = dice.pick(dice.school.vacancies(DATES[1]).concat(dice.school.vacancies(DATES[3])));
    const moveTo = (from, to) => ({ from: refOf(from), to: whenOf(to), roomIds: from.content.roomIds });
    const swaps = dayOf(dice.state, addDays(entry.date, 1))
      .entries.map((other) => ({ moves: [moveTo(entry, other), moveTo(other, entry)] }))
      .filter((swap) => attempt(() => decisionToMove(dice.state, swap, dice.school.clock, 'trial')));
    return step(rearrangeWeek, { rearrangements: [dice.pick(swaps)] }, dice.school.clock.date);
  },
  withdrawCover(dice) {
    const { id, steps } = dice.decision();
    return step(cover.withdrawCover, { date: steps[0].date, coverId: id }, earliest(...steps));
  },
  remark(dice) {
    const { id, steps } = dice.decision();
    return step(cover.amendDecision, { date: steps[0].date, coverId: id, staffRemark: 'Keys' }, NEVER);
  },
  clearDay: (dice) => step(cover.clearDay, { date: dice.date() }, dice.school.clock.date),
  releaseDay: (dice) =>
    step(cover.releaseDay, { date: dice.date(), status: dice.pick(['draft', 'published']) }, NEVER),
  longTerm(dice) {
    const absentId = dice.record('absences', ({ kind }) => kind === 'teacher').whoId;
    const how = dice.pick([{ kind: 'cancel' }, ...TEACHERS.map((substituteId) => ({ substituteId }))]);
    return step(
      longTerm.startLongTermCover,
      { absentId, ...how, from: DATES[0], to: dice.date() },
      dice.school.clock.date,
    );
  },
  endLongTerm: (dice) =>
    step(longTerm.endLongTermCover, { standingId: dice.record('standingCovers').id }, dice.school.clock.date),
  coverSettings: (dice) => step(changeCoverSettings, { cancellationsCount: dice.flag() }, NEVER),
};

const DATED = {
  exam(dice) {
    const start = dice.when();
    const exam = {
      title: 'Latin',
      groupIds: [dice.pick(CLASSES)],
      start,
      length: dice.pick([1, 2]),
      value: '1',
    };
    return step(editExams, { add: [{ ...exam, rooms: inRooms(dice.pick(ROOMS)) }] }, start.date);
  },
  moveExam(dice) {
    const [exam, start] = [dice.record('exams'), dice.when()];
    return changing(editExams, exam, { start }, earliest(exam.start, start));
  },
  renameExam: (dice) => changing(editExams, dice.record('exams'), { title: 'Greek' }, NEVER),
  removeExam(dice) {
    const { id, start } = dice.record('exams');
    return step(editExams, { remove: [id] }, start.date);
  },
  invigilate(dice) {
    const { id, date } = dice.pick(dice.school.posts());
    return step(
      assignInvigilators,
      { add: [{ postId: id, teacherId: dice.teacher(), binding: true }] },
      date,
    );
  },
  meet(dice) {
    const party = { teacherIds: [dice.teacher()], groupIds: dice.some(CLASSES), roomIds: [] };
    const meeting = {
      title: 'Talk',
      ...party,
      ...dice.when(),
      length: 1,
      displace: dice.flag(),
      extra: dice.flag(),
    };
    return step(bookMeeting, meeting, meeting.date);
  },
  cancelMeeting(dice) {
    const { id, date } = dice.record('bookings', ({ kind }) => kind === 'meeting');
    return step(cancelMeetings, { meetingIds: [id] }, date);
  },
  book(dice) {
    const party = { teacherIds: [dice.teacher()], groupIds: [dice.pick(CLASSES)], roomIds: dice.some(ROOMS) };
    const lesson = {
      subjectId: 'kim',
      ...party,
      ...dice.when(),
      displaces: dice.flag(),
      extra: dice.flag(),
      rate: dice.pick([null, '80']),
    };
    return step(calendar.book, lesson, lesson.date);
  },
  moveBooking: (dice) =>
    booked(dice, calendar.moveBookings, { days: dice.pick([0, 7]), periods: dice.pick([-1, 1]) }),
  renameBooking: (dice) => booked(dice, calendar.changeBookings, { to: { title: 'Workshop' } }, NEVER),
  removeBooking: (dice) => booked(dice, calendar.removeBookings, {}),
  duty(dice) {
    const duty = { placeId: 'Yard', day: 1, period: 0.5, teacherId: dice.teacher() };
    const { id, published } = dice.record('rosters');
    return step(editDuties, { rosterId: id, add: [duty] }, published ? dice.school.clock.date : NEVER);
  },
  revalueDuty: (dice) =>
    changing(
      editDutyPlaces,
      dice.record('dutyPlaces'),
      { value: dice.pick(['0.5', '2']) },
      dice.school.clock.date,
    ),
  draftRoster: (dice) =>
    step(createRoster, { name: 'Winter', ...(dice.flag() && { copyOf: dice.record('rosters').id }) }, NEVER),
  publishRoster(dice) {
    const [{ id }, from] = [dice.record('rosters', ({ published }) => !published), dice.date()];
    return step(changeRoster, { rosterId: id, published: { from, until: null } }, from);
  },
};

const WEEKLY = {
  draft: (dice) => step(versions.createDraft, { name: 'Try', copyOf: dice.record('timetables').id }, NEVER),
  moveInDraft: (dice) => moving(dice, dice.draft(), NEVER),
  removeDraft: (dice) => step(versions.removeDraft, { timetableId: dice.draft() }, NEVER),
  renameTimetable(dice) {
    const { id, name } = dice.record('timetables');
    return step(versions.renameTimetable, { timetableId: id, from: name, to: `${name}!` }, NEVER);
  },
  moveInForce: (dice) => moving(dice, dice.record('timetables').id, dice.school.clock.date),
  publish(dice) {
    const from = dice.date();
    return step(
      versions.publishTimetable,
      { timetableId: dice.draft(), validity: { from, until: null } },
      from,
    );
  },
  handOver(dice) {
    const [{ id, teacherIds }, from] = [dice.record('courses'), dice.date()];
    return step(
      handOver,
      { leaverId: teacherIds[0], successorId: dice.teacher(), courseIds: [id], from },
      from,
    );
  },
  redateHandover(dice) {
    const [{ id, from }, to] = [dice.record('handovers'), dice.date()];
    return step(redateHandover, { handoverId: id, from, to }, [from, to].sort()[0]);
  },
  editCourse(dice) {
    const course = dice.record('courses');
    const to = dice.pick([
      { value: '2' },
      { teacherIds: [dice.teacher()] },
      { groupIds: [dice.record('groups').id] },
      { split: [2] },
      { weeks: WEEK_B },
    ]);
    return changing(
      editCourses,
      { id: course.id, ...courseFields(course, dice.state) },
      to,
      dice.school.clock.date,
    );
  },
  removeCourse: (dice) => step(editCourses, { remove: [dice.record('courses').id] }, dice.school.clock.date),
  divide: (dice) =>
    step(
      divideClasses,
      { classIds: [dice.pick(CLASSES)], division: 'Halves', parts: ['A', 'B'] },
      dice.school.clock.date,
    ),
  unpublish(dice) {
    const { id, published } = dice.record('timetables', (each) => each.published);
    const validity = dice.flag() ? null : { ...published, until: dice.date() };
    const from = validity ? [validity.until, published.until ?? NEVER].sort()[0] : published.from;
    return step(versions.publishTimetable, { timetableId: id, validity }, from);
  },
  holiday(dice) {
    const date = dice.date();
    return step(addHoliday, { name: 'Fair', from: date, to: date }, date);
  },
  removeHoliday(dice) {
    const { id, from } = dice.record('holidays');
    return step(removeHoliday, { holidayId: id }, from);
  },
  rename(dice) {
    const [command, table] = dice.pick([
      [editGroups, 'groups'],
      [editRooms, 'rooms'],
      [editTeachers, 'teachers'],
    ]);
    const { id, name, personal } = dice.record(table);
    const seen = personal?.details?.name ?? name;
    return changing(command, { id, name: seen }, { name: `New ${seen}` }, NEVER);
  },
  notice: (dice) =>
    step(saveNotice, { ...dice.span(), text: 'Photos', audience: 'staff', ticker: false }, NEVER),
  checkpoint: (dice) => step(setCheckpoint, { name: 'Before', at: dice.school.now, revision: 1 }, NEVER),
};

const PAY = {
  rate(dice) {
    const from = dice.date();
    return step(setTerms, { teacherId: dice.teacher(), from, rate: dice.pick(['20', '41.5']) }, from);
  },
  post(dice) {
    const posting = { teacherId: dice.teacher(), date: dice.date(), amount: dice.pick(['1.5', '-1']) };
    return step(overtime.post, { ...posting, kind: 'correction', note: 'Agreed' }, posting.date);
  },
  schedule(dice) {
    const [{ day, period }, span] = [dice.slot(), dice.span()];
    const weekly = { teacherId: dice.teacher(), weekday: day + 1, period, amount: dice.pick(['1', '-1']) };
    return step(overtime.schedule, { ...weekly, ...span }, span.from);
  },
  policy(dice) {
    const terms = {
      threshold: dice.pick(['0', '1']),
      offsetMonths: dice.pick([0, 1]),
      waitMonths: dice.pick([0, 1]),
    };
    return step(overtime.setPolicy, { ...PLAIN, ...terms, rate: '30.005', id: dice.pick(MONTHS) }, NEVER);
  },
  close: (dice) =>
    step(
      overtime.closeMonth,
      MONTHS.find((month) => !dice.state.closedStatements.has(month)) ?? MONTHS[0],
      NEVER,
    ),
};

/** By name, what makes a command for the school as it is. */
export const COMMANDS = { ...COVER, ...DATED, ...WEEKLY, ...PAY, ...PLANNING };
