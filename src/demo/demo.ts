import type { Id } from '../events/domain/event.js';
import type { Streams } from '../events/streams.js';
import { importSchool } from '../formats/domain/import-school.js';
import { setCheckpoint } from '../history/domain/checkpoints.js';
import type { State } from '../model.js';
import { gridDayOn, schoolDayFrom, weekStartOf } from '../school/domain/calendar.js';
import { addHoliday, changeSettings, foundSchool } from '../school/domain/commands.js';
import { addDays, datesFrom, type IsoDate } from '../school/domain/dates.js';
import { slotsOf } from '../school/domain/grid.js';
import { localTime } from '../school/domain/local-time.js';
import { addMonths, lastDayOf, monthOf, type Month } from '../school/domain/months.js';
import { Random } from '../solver/random.js';
import { search, type Proposal } from '../solver/search.js';
import { closeMonth, post, setEmployment, setPolicy } from '../statistics/domain/commands.js';
import { PLAIN } from '../statistics/domain/policy.js';
import { Layout } from '../timetable/domain/layout.js';
import { moveLessons } from '../timetable/domain/move-lessons.js';
import { newestFirst, placementOf } from '../timetable/domain/timetable.js';
import { acceptProposal, publishTimetable } from '../timetable/domain/versions.js';
import { Author } from './author.js';
import { holidaysAround, schoolYearOf } from './calendar.js';
import { addCollege, addLecturer } from './demo-college.js';
import { planDay } from './demo-days.js';
import { addDuties } from './demo-duties.js';
import { addExams } from './demo-exams.js';
import { demoFile } from './demo-file.js';
import { addMeetings } from './demo-meetings.js';
import { addOptions } from './demo-options.js';
import { addSemester } from './demo-semester.js';
import { addStaffing } from './demo-staffing.js';

export const DEMO_SCHOOL_ID = 'demo';
const SOLVER_SECONDS = 2;
const PAST_DAYS = 92;
const FRIDAY = 4;

/**
 * Makes the demo school through the same commands that planners use, over the three months up to `now`.
 * Each command has a fixed id, so a start that was cut short carries on, and a finished school is left as it is.
 */
export async function addDemoSchool(
  streams: Streams<State>,
  now: Date,
  timeZone: string,
  tell: (step: string) => void,
): Promise<void> {
  const stream = await streams.create(DEMO_SCHOOL_ID);
  if (await stream.journal.ofCommand('demo-ready')) return;
  tell('Making the demo school…');
  const author = new Author(stream, now, timeZone);
  const today = localTime(now, timeZone).date;
  const start = weekStartOf(stream.state, addDays(today, -PAST_DAYS));
  const timetableId = await openSchool(author, start, today, timeZone);
  // In the holidays, the first page shows the day on which school begins again.
  const coming = schoolDayFrom(stream.state, today)!;

  await addDuties(author, start);
  await addLecturer(author, start);

  const firstMonth = monthOf(start);
  for (const date of datesFrom(start, schoolDayFrom(stream.state, addDays(coming, 1))!)) {
    if (gridDayOn(stream.state, date) !== null) await planDay(author, date, date >= today);
    if (date >= addDays(today, -7)) continue;
    author.setClock(date, '14:30');
    if (gridDayOn(stream.state, date) === FRIDAY) await moveALesson(author, timetableId, date);
    if (date.endsWith('-10') && monthOf(date) > firstMonth)
      await settle(author, addMonths(monthOf(date), -1));
  }
  author.setClock(today, '06:30');
  await addExams(author, today);
  await addCollege(author, coming);
  await addMeetings(author, today);
  await author.run('ready', setCheckpoint, { name: 'The demo as it came', revision: author.revision });
}

async function openSchool(author: Author, start: IsoDate, today: IsoDate, timeZone: string): Promise<Id> {
  author.setClock(addDays(start, -4), '09:00');
  await author.run('school', foundSchool, { name: 'Lindenhof School (demo)', timeZone });
  await author.run('import', importSchool, demoFile());
  await author.run('rotation', changeSettings, { rotation: { anchor: start, length: 2, overrides: [] } });
  for (const holiday of holidaysAround(start, today))
    await author.run(`holiday-${holiday.from}`, addHoliday, holiday);
  await author.run('year', changeSettings, { year: schoolYearOf(schoolDayFrom(author.state, today)!) });

  const timetableId = newestFirst(author.state)[0]!.id;
  await author.run('solve', acceptProposal, { timetableId, spots: solve(author.state).spots });
  await author.run(
    'publish',
    { ...publishTimetable, alwaysForced: true },
    { timetableId, validity: { from: start, until: null } },
  );

  const from = monthOf(start);
  const terms = {
    ...PLAIN,
    name: 'More than three periods are paid',
    threshold: '3',
    partTime: 'pro-rata',
    rate: '38.5',
  } as const;
  await author.run('policy', setPolicy, { ...terms, id: from });
  for (const [index, teacherId] of [...author.state.teachers.keys()].slice(-3).entries()) {
    await author.run(`share-${index}`, setEmployment, {
      teacherId,
      from,
      share: index > 0 ? '0.5' : '0.75',
      rate: null,
    });
  }
  await addStaffing(author);
  await addOptions(author);
  await addSemester(author);
  await author.run('checkpoint', setCheckpoint, { name: 'Start of term', revision: author.revision });
  return timetableId;
}

/** On a slow machine, a complete timetable matters more than a quick start. */
function solve(state: State): Proposal {
  const layout = new Layout(state, new Map());
  const quick = search(layout, { seconds: SOLVER_SECONDS, seed: 1, first: false });
  return quick.placed === quick.lessons ? quick : search(layout, { seconds: 120, seed: 1, first: true });
}

/** Tries a few lessons at the ends of other days, until one move breaks no hard rule. */
async function moveALesson(author: Author, timetableId: Id, date: IsoDate): Promise<void> {
  const random = new Random(Number(date.replaceAll('-', '')));
  const lessonIds = [...author.state.lessons.keys()];
  for (let tries = 0; tries < 3; tries++) {
    const lessonId = random.pick(lessonIds);
    const from = placementOf(author.state, timetableId, lessonId).slot;
    for (const to of slotsOf(author.state.grid).filter(
      ({ day, period }) => day !== from?.day && period === 6,
    )) {
      const move = { timetableId, moves: [{ lessonId, from, to }] };
      if (await author.attempt(`move-${date}`, moveLessons, move, 'Asked for by the department')) return;
    }
  }
}

/** Closes a month, and then finds something that was left out of it. */
async function settle(author: Author, month: Month): Promise<void> {
  await author.run(`close-${month}`, closeMonth, month);
  const teacherId = new Random(Number(month.slice(5))).pick([...author.state.teachers.keys()]);
  await author.run(`late-${month}`, post, {
    teacherId,
    date: lastDayOf(month),
    kind: 'correction',
    amount: '2',
    note: 'Oral exams, reported late',
  });
}
