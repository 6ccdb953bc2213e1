import { naturally, range } from '../events/domain/collections.js';
import { weekStartOf } from '../school/domain/calendar.js';
import { boardOf } from '../semester/domain/board.js';
import { editModules, editSemesters } from '../semester/domain/edits.js';
import type { Activity, ActivityKind } from '../semester/domain/semester.js';
import { placeActivities } from '../semester/domain/shifts.js';
import { spread } from '../semester/domain/spread.js';
import type { Author } from './author.js';

/** Code, name, and the kinds of activity that repeat in it. */
const MODULES: [string, string, ActivityKind[]][] = [
  ['STAT', 'Statistics', ['lecture', 'tutorial']],
  ['PROG', 'Programming', ['lecture', 'practical', 'practical']],
  ['CHEM', 'Laboratory methods', ['lecture', 'practical']],
  ['WRIT', 'Academic writing', ['tutorial']],
];
const ROUNDS = 5;

/** A preparatory course for two of the classes, spread over twelve weeks. */
export async function addSemester(author: Author): Promise<void> {
  const { groups, teachers, rotation } = author.state;
  const from = weekStartOf(author.state, rotation.anchor);
  const limits = range(12).map((week) => (week === 6 ? 0 : 10));
  await author.run('semester', editSemesters, { add: [{ name: 'Preparatory course', from, limits }] });

  const [semesterId] = [...author.state.semesters.keys()] as [string];
  const classes = [...groups.values()]
    .filter(({ kind }) => kind === 'class')
    .sort((a, b) => naturally(a.code, b.code));
  const staff = [...teachers.keys()];
  const add = MODULES.map(([code, name, pattern], index) => {
    const [lead, second] = staff.slice(2 * index) as [string, string];
    const kinds: ActivityKind[] = [...range(ROUNDS).flatMap(() => pattern), 'test'];
    return {
      semesterId,
      code,
      name,
      programme: 'Science',
      groupIds: classes.slice(-2).map(({ id }) => id),
      teachers: { lecture: [lead], tutorial: [second], practical: [lead, second], test: [lead] },
      mostPerWeek: 3,
      activities: kinds.map((kind, place): Activity => ({
        key: place + 1,
        kind,
        hours: 2,
        title: '',
        computerRoom: code === 'PROG' && kind === 'practical',
        project: false,
        parallel: code === 'CHEM' && kind === 'practical',
        teacherIds: null,
      })),
    };
  });
  await author.run('modules', editModules, { add });
  await author.run('spreading', placeActivities, {
    modules: spread(author.state, boardOf(author.state, semesterId), false),
  });
}
