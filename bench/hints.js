// How long it takes to judge every slot for one lesson, and to compute the chains for a drop on a taken slot.
// The school is the demo school, with further copies of its years, staff and rooms cut to exactly 1,500 lessons.
import { demoFile } from '../dist/demo/demo-file.js';
import { model } from '../dist/model.js';
import { Random } from '../dist/solver/random.js';
import { search } from '../dist/solver/search.js';
import { chainsFor } from '../dist/timetable/domain/chains.js';
import { editCourses, lessonsByCourse } from '../dist/timetable/domain/course-edits.js';
import { hintsFor } from '../dist/timetable/domain/hints.js';
import { Layout } from '../dist/timetable/domain/layout.js';
import { UNPLACED } from '../dist/timetable/domain/timetable.js';
import { percentile, rounded, timed } from './support/measure.js';

const LESSONS = 1500;
const [WARM_UP, HINTS, CHAINS] = [30, 600, 200];
const TABLES = [
  'teachers',
  'groups',
  'buildings',
  'rooms',
  'subjects',
  'courses',
  'lessons',
  'couplings',
  'rules',
];

function largeSchool() {
  const [{ school }, { school: original }] = [demoFile(), demoFile()];
  const ids = new Set(TABLES.flatMap((table) => [...original[table].keys()]));
  for (let copy = 2; school.lessons.size < LESSONS; copy++) {
    const renamed = (record) =>
      JSON.parse(JSON.stringify(record), (_, value) => (ids.has(value) ? `${value}~${copy}` : value));
    for (const table of TABLES) {
      for (const record of original[table].values()) {
        const twin = renamed(record);
        const schoolWide =
          table === 'rules' && JSON.stringify({ ...twin, id: record.id }) === JSON.stringify(record);
        if (!schoolWide) school[table].set(twin.id, twin);
      }
    }
  }
  // Fresh containers, because what is derived from a table is cached by its identity.
  return cutToSize(structuredClone(school));
}

/** Removes the last courses, as far as the size allows. */
function cutToSize(school) {
  let surplus = school.lessons.size - LESSONS;
  const remove = [];
  for (const id of [...school.courses.keys()].reverse()) {
    const { length } = lessonsByCourse(school).get(id);
    if (length > surplus) continue;
    remove.push(id);
    surplus -= length;
  }
  return model.evolve(school, editCourses.decide(school, { remove }, {}));
}

export default async function measure() {
  const school = largeSchool();
  const { spots } = search(new Layout(school, new Map()), { seconds: 120, seed: 1, first: true });
  const layout = new Layout(school, new Map(spots.map(([id, spot]) => [id, { ...UNPLACED, ...spot }])));
  const random = new Random(1);
  const [hints, chains] = [[], []];
  for (let count = -WARM_UP; count < HINTS; count++) {
    const lesson = random.pick(layout.plan.all);
    const ms = await timed(() => hintsFor(layout, lesson));
    if (count >= 0) hints.push(ms);
  }
  let repaired = 0;
  while (chains.length < CHAINS) {
    const lesson = random.pick(layout.plan.all);
    const taken = hintsFor(layout, lesson).filter(({ obstacles }) => obstacles.length > 0);
    if (taken.length === 0) continue;
    const { slot } = random.pick(taken);
    chains.push(await timed(() => (repaired += Number(chainsFor(layout, lesson, slot).length > 0))));
  }
  const figures = {
    lessons: layout.plan.all.length,
    unplaced: layout.unplaced().length,
    hintsP50Ms: percentile(hints, 0.5),
    hintsP99Ms: percentile(hints, 0.99),
    chainsP50Ms: percentile(chains, 0.5),
    chainsP99Ms: percentile(chains, 0.99),
    dropsWithChain: rounded(repaired / CHAINS),
  };
  return { table: [figures], figures };
}
