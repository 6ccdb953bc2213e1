// How long it takes to pack all class councils of a school into the fewest sittings. The arguments are files that
// Belfry can import; without any, the schools are made up.
import { basename } from 'node:path';
import { openAnySchool } from '../dist/cli/open-school.js';
import { range } from '../dist/events/domain/collections.js';
import { councilOf } from '../dist/meetings/domain/councils.js';
import { packCouncils } from '../dist/meetings/pack-councils.js';
import { lessonsOfAtoms, planOf } from '../dist/timetable/domain/plan.js';
import { atomsOf } from '../dist/school/domain/atoms.js';
import { Random } from '../dist/solver/random.js';
import { rounded } from './support/measure.js';

const TEAM = 11;

/** Each class has a team drawn at random, which leaves no structure to lean on. */
function madeUp(classes) {
  const [random, staff] = [new Random(classes), range(Math.round(classes * 2.2))];
  return range(classes).map(() => [...new Set(range(TEAM).map(() => `T${random.pick(staff)}`))]);
}

async function read(path) {
  const { school } = await openAnySchool(path);
  const isTaught = (id) =>
    lessonsOfAtoms(planOf(school), atomsOf(school).get(id)).some(({ course }) => course.teacherIds[0]);
  const classes = [...school.groups.values()].filter(({ id, kind }) => kind === 'class' && isTaught(id));
  return [basename(path), classes.map(({ id }) => councilOf(school, id, 'class').teacherIds)];
}

export default async function measure(files) {
  const table = [];
  const schools =
    files.length > 0
      ? await Promise.all(files.map(read))
      : [20, 40, 60].map((classes) => ['made up', madeUp(classes)]);
  for (const [school, teachers] of schools) {
    for (const mostParallel of [3, Infinity]) {
      const start = process.cpuUsage();
      const { sittings, optimal } = await packCouncils(teachers, mostParallel);
      const processorMs = rounded(process.cpuUsage(start).user / 1000);
      table.push({
        school,
        classes: teachers.length,
        mostParallel: `${mostParallel}`,
        sittings: sittings.length,
        optimal,
        processorMs,
      });
    }
  }
  return { table, figures: table };
}
