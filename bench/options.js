// Blocks 20 generated years of 200 pupils with 10 choices each, for each of which a perfect blocking exists.
// npm run bench -- options [SECONDS [FIRST_SEED]]. Each result is counted again here, without the search's code.
import { searchBlocking } from '../dist/options/search/search.js';
import { rounded } from './support/measure.js';
import { plantedYear } from './support/option-years.js';

const YEARS = 20;
/** With ten blocks nobody has a free one. The fewer courses a subject has, the fewer blockings are perfect. */
const SHAPES = [
  { blocks: 10, subjects: 22, courses: 90 },
  { blocks: 10, subjects: 35, courses: 100 },
  { blocks: 10, subjects: 30, courses: 70 },
  { blocks: 11, subjects: 45, courses: 90 },
  { blocks: 10, subjects: 60, courses: 100 },
];

function recount({ courses, pupils }, { blocks, seats }) {
  const met = pupils.map((choices, pupil) => {
    const fitting = seats[pupil].filter((course, choice) => courses[course]?.offer === choices[choice].offer);
    return new Set(fitting.map((course) => blocks[course]).filter((block) => block >= 0)).size;
  });
  const doubled = courses.flatMap(({ rivals }, course) =>
    rivals.filter((rival) => rival > course && blocks[course] >= 0 && blocks[rival] === blocks[course]),
  );
  return { unmetChoices: pupils.flat().length - met.reduce((a, b) => a + b), teachersTwice: doubled.length };
}

export default function measure([seconds = 10, firstSeed = 1]) {
  const table = Array.from({ length: YEARS }, (_, index) => {
    const shape = SHAPES[index % SHAPES.length];
    const problem = plantedYear({ ...shape, pupils: 200, choices: 10 }, Number(firstSeed) + index);
    const start = performance.now();
    const found = searchBlocking(problem, { seconds: Number(seconds), seed: 1, gently: false });
    const took = rounded((performance.now() - start) / 1000);
    return { ...shape, ...recount(problem, found), widestGap: found.figures.widestGap, seconds: took };
  });
  const all = (name) => table.map((row) => row[name]);
  const total = (name) => all(name).reduce((a, b) => a + b);
  const figures = {
    years: YEARS,
    unmetChoices: total('unmetChoices'),
    teachersTwice: total('teachersTwice'),
    widestGap: Math.max(...all('widestGap')),
    meanSeconds: rounded(total('seconds') / YEARS),
    longestSeconds: Math.max(...all('seconds')),
  };
  return { table, figures };
}
