// What each rule costs the solver: the demo school with one more hard rule, solved to its first timetable.
//   npm run bench -- rules [--seconds 10] [--seeds 1,2,3] [PART OF A NAME…]
// A timetable counts only if the readable check finds it complete and without a hard fault.
import { parseArgs } from 'node:util';
import { demoFile } from '../dist/demo/demo-file.js';
import { localId } from '../dist/formats/domain/school-file.js';
import { slotsOf } from '../dist/school/domain/grid.js';
import { search } from '../dist/solver/search.js';
import { rearranged } from '../dist/solver/spots.js';
import { Layout } from '../dist/timetable/domain/layout.js';
import { kindNamed } from '../dist/timetable/domain/rules/catalogue.js';
import { verdictOn } from '../dist/timetable/domain/rules/check.js';
import { usualParams } from '../dist/timetable/domain/rules/labels.js';
import { rounded } from './support/measure.js';

const { school } = demoFile();
const [TEACHERS, CLASSES] = ['teachers', 'groups'].map((type) => ({ type, ids: null }));
const periods = (first, last) =>
  slotsOf(school.grid).filter(({ period }) => period + 1 >= first && period + 1 <= last);
const subjects = (...codes) => ({ subjectIds: codes.map((code) => localId('subject', code)) });

/** Kind, whom, the parameters that differ from the usual ones, and which lessons. */
const RULES = [
  [],
  ['min-free-days', TEACHERS],
  ['min-free-half-days', TEACHERS, { days: 3, afternoon: 4, countFreeDays: true }],
  ['min-late-starts', TEACHERS],
  ['min-early-finishes', TEACHERS, { days: 3 }],
  ['lunch-break', TEACHERS],
  ['max-gaps-within', CLASSES],
  ['even-days', CLASSES],
  ['day-starts-at', CLASSES, { slots: periods(1, 1) }],
  ['day-ends-at', CLASSES, { slots: periods(5, 8) }],
  ['exclusive-times', TEACHERS, { slots: periods(1, 1), otherSlots: periods(7, 8) }],
  ['max-periods-at', { type: 'rooms', ids: null }, { periods: 4, slots: periods(7, 8) }],
  ['min-periods-at', CLASSES, { periods: 4, daily: true, slots: periods(1, 4) }],
  ['max-subjects-daily', CLASSES, {}, subjects('Ma', 'Ph', 'Ch', 'En', 'Fr', 'La')],
  ['max-doubled-subjects', CLASSES, { subjects: 2, slots: periods(1, 8) }],
  ['min-share-within', CLASSES, {}, { ...subjects('Ma', 'En', 'De'), perSubject: true }],
  ['place-in-day', null, {}, subjects('Re')],
  ['pause-after-long-day', null, {}, { coursePeriods: 2 }],
  ['spacing', null, { periods: 1 }, { perCourse: true }],
  ['finish-together', CLASSES],
  ['min-cover-options', TEACHERS, { teachers: 3, slots: periods(1, 5) }],
  ['min-cover-options', TEACHERS, { teachers: 7, slots: periods(1, 5) }],
  ['min-cover-options', TEACHERS, { teachers: 10, slots: periods(1, 5) }],
];

function solve([kind, whom, params, lessons = {}], seconds, seed) {
  const rules = new Map(school.rules);
  if (kind) {
    const usual = usualParams(kindNamed(kind), school.grid.periods.length);
    rules.set(kind, {
      id: kind,
      kind,
      whom,
      lessons,
      params: { ...usual, ...params },
      weight: null,
      enabled: true,
    });
  }
  const layout = new Layout({ ...school, rules }, new Map());
  const before = process.cpuUsage();
  const { spots } = search(layout, { seconds, seed, first: true });
  const ms = process.cpuUsage(before).user / 1000;
  const { hard, unplaced } = verdictOn(rearranged(layout, spots));
  return { ms, hard: hard.length, unplaced: unplaced.length };
}

export default function benchmark(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { seconds: { type: 'string', default: '10' }, seeds: { type: 'string', default: '1,2,3' } },
  });
  const named = RULES.filter(
    ([kind = 'none']) => positionals.length === 0 || positionals.some((part) => kind.includes(part)),
  );
  const table = named.map((rule) => {
    const runs = values.seeds.split(',').map((seed) => solve(rule, Number(values.seconds), Number(seed)));
    return {
      rule: rule[0] ?? 'none',
      solved: runs.filter(({ hard, unplaced }) => hard + unplaced === 0).length,
      mostUnplaced: Math.max(...runs.map(({ unplaced }) => unplaced)),
      slowestProcessorMs: rounded(Math.max(...runs.map(({ ms }) => ms))),
    };
  });
  const solved = table.reduce((total, row) => total + row.solved, 0);
  return { table, figures: { runs: table.length * values.seeds.split(',').length, solved } };
}
