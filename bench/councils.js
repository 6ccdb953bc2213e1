// How long it takes to pack all class councils of a school into the fewest sittings. The arguments are files that
// Belfry can import; without any, the schools are made up. No packing has fewer sittings than `atLeast`: the most
// councils that one teacher has, or the classes divided by `mostParallel`.
import { basename } from 'node:path';
import { openAnySchool } from '../dist/cli/open-school.js';
import { groupBy, range } from '../dist/events/domain/collections.js';
import { councilOf } from '../dist/meetings/domain/councils.js';
import { packCouncils } from '../dist/meetings/pack-councils.js';
import { Random } from '../dist/solver/random.js';
import { rounded } from './support/measure.js';

const TEAM = 11;
const TODAY = new Date().toISOString().slice(0, 10);

/** Each class has a team drawn at random, which leaves no structure to lean on. */
function madeUp(classes) {
  const [random, staff] = [new Random(classes), range(Math.round(classes * 2.2))];
  return range(classes).map(() => [...new Set(range(TEAM).map(() => `T${random.pick(staff)}`))]);
}

async function read(path) {
  const { school } = await openAnySchool(path);
  const classes = [...school.groups.values()].filter(({ kind }) => kind === 'class');
  const councils = classes.map(({ id }) => councilOf(school, id, TODAY).teacherIds);
  return [basename(path), councils.filter(({ length }) => length > 0)];
}

export default async function measure(files) {
  const table = [];
  const schools =
    files.length > 0
      ? await Promise.all(files.map(read))
      : [20, 40, 60].map((classes) => ['made up', madeUp(classes)]);
  for (const [school, teachers] of schools) {
    const busiest = Math.max(...[...groupBy(teachers, (own) => own).values()].map(({ length }) => length));
    for (const mostParallel of [3, Infinity]) {
      const start = process.cpuUsage();
      const { sittings, optimal } = await packCouncils(teachers, mostParallel);
      const processorMs = rounded(process.cpuUsage(start).user / 1000);
      table.push({
        school,
        classes: teachers.length,
        mostParallel: `${mostParallel}`,
        atLeast: Math.max(busiest, Math.ceil(teachers.length / mostParallel)),
        sittings: sittings.length,
        optimal,
        processorMs,
      });
    }
  }
  return { table, figures: table };
}
