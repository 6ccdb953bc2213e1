import { naturally } from '../events/domain/collections.js';
import { editExams, placeExams } from '../exams/domain/commands.js';
import { assignInvigilators } from '../exams/domain/invigilation-commands.js';
import { Roster } from '../exams/domain/roster.js';
import { seasonProblemOf } from '../exams/domain/season-problem.js';
import { editSeasons } from '../exams/domain/settings-commands.js';
import { planSeason } from '../exams/scheduler/season.js';
import { gridDayOn, weekStartOf } from '../school/domain/calendar.js';
import { addDays, datesFrom, type IsoDate } from '../school/domain/dates.js';
import type { Author } from './author.js';

const EXAMINED = ['Ma', 'En', 'De', 'Hi'];
const CLASSES = 3;
const DAYS = 10;

/** A season for the oldest classes, on ten school days from next week on. Only its first day has invigilators yet. */
export async function addExams(author: Author, today: IsoDate): Promise<void> {
  const { groups, subjects, rooms } = author.state;
  const nextWeek = addDays(weekStartOf(author.state, today), 7);
  // An exam on a day whose cover is planned already would be refused.
  const covered = [today, ...author.state.decisions.keys()].sort().at(-1)!;
  const days = datesFrom(nextWeek, addDays(nextWeek, 120)).filter(
    (date) => gridDayOn(author.state, date) !== null && date > covered,
  );
  const season = {
    name: 'Mock exams',
    from: days[0]!,
    to: days[DAYS - 1]!,
    starts: [0, 2],
    rooms: [...rooms.values()]
      .filter(({ code }) => /^Gym [12]$/.test(code))
      .map(({ id }) => ({ roomId: id, seats: 60, invigilators: 1 })),
  };
  await author.run('exam-season', editSeasons, { add: [season] });
  const [stored] = author.state.examSeasons.values();
  if (!stored) return;

  const classes = [...groups.values()].filter(({ kind }) => kind === 'class');
  const groupIds = classes
    .sort((a, b) => naturally(a.code, b.code))
    .slice(-CLASSES)
    .map(({ id }) => id);
  const add = [...subjects.values()]
    .filter(({ code }) => EXAMINED.includes(code))
    .map(({ id }) => ({ subjectId: id, groupIds, seasonId: stored.id, length: 2 }));
  await author.run('exams', editExams, { add });
  const problem = seasonProblemOf(author.state, stored, { date: today, time: '00:00' });
  const { outcomes } = planSeason(problem, { steps: 2000 }, 1);
  const placings = outcomes.map((outcome) => ({ ...outcome, from: null }));
  await author.attempt('exam-plan', placeExams, placings);

  const { posts } = new Roster(author.state, season);
  for (const { id: postId } of posts.filter(({ date }) => date === posts[0]!.date)) {
    const teacherId = new Roster(author.state, season).choicesFor(postId)[0]!.teacherId;
    await author.attempt(postId, assignInvigilators, { add: [{ postId, teacherId, binding: false }] });
  }
}
