// How long it takes to propose a whole duty roster and a stand-by rota. The arguments are numbers of teachers.
// `handy` counts the duties next to a lesson nearby, and the stand-by periods that lie in a gap.
import { fitOf } from '../dist/duties/domain/fit.js';
import { proposeRoster } from '../dist/duties/propose-roster.js';
import { range, sum } from '../dist/events/domain/collections.js';
import { Random } from '../dist/solver/random.js';
import { coverSchool, FIRST_DAY } from './support/cover-school.js';
import { rounded } from './support/measure.js';

const ROSTER = { id: 'roster', name: 'Roster', published: null, timetableId: null };
/** Before school, two long breaks and a short one: the half period, and its minutes. */
const BREAKS = [
  [-0.5, 15],
  [1.5, 20],
  [3.5, 15],
  [4.5, 10],
];
const [TEACHERS_PER_PLACE, DAYS] = [10, 5];

function schoolOf(teachers) {
  const state = coverSchool(teachers, new Random(1));
  const [places, roomIds] = [teachers / TEACHERS_PER_PLACE, [...state.rooms.keys()]];
  const daily = (times) => range(DAYS).flatMap((day) => times.map((time) => ({ day, ...time })));
  const add = (id, kind, roomIds, needs) =>
    state.dutyPlaces.set(id, { id, kind, name: id, roomIds, needs, value: '1' });
  for (const place of range(places)) {
    const nearby = roomIds.filter((_, room) => room % places === place);
    add(
      `P${place}`,
      'break',
      nearby,
      daily(BREAKS.map(([period, minutes]) => ({ period, minutes, teachers: 1 }))),
    );
  }
  const rota = range(6).map((period) => ({ period, minutes: null, teachers: Math.ceil(teachers / 60) }));
  add('rota', 'stand-by', [], daily(rota));
  state.dutySettings = { ...state.dutySettings, weighByLessons: true };
  return state;
}

/** The processor time before `work` first waits, which keeps the server's main thread busy, and in all. */
async function measured(work) {
  const start = process.cpuUsage();
  const used = () => rounded(sum(Object.values(process.cpuUsage(start)), (micros) => micros / 1000));
  const pending = work();
  const mainMs = used();
  return [await pending, { mainMs, processorMs: used() }];
}

export default async function measure(sizes) {
  const table = [];
  for (const teachers of sizes.length > 0 ? sizes.map(Number) : [40, 80, 150]) {
    const state = schoolOf(teachers);
    for (const kind of ['break', 'stand-by']) {
      const [{ outcome, optimal }, times] = await measured(() =>
        proposeRoster(state, { roster: ROSTER, kind, today: FIRST_DAY, afresh: true }),
      );
      const off = [...outcome.targets.keys()].map((id) => Math.abs(outcome.excessOf(id)));
      const handy = outcome.duties.filter((duty) =>
        fitOf(outcome, duty).notes.some((note) => note.startsWith('near') || note === 'in-gap'),
      );
      table.push({
        teachers,
        kind,
        duties: outcome.duties.length,
        open: sum([...outcome.needs.values()], (need) => outcome.openAt(need)),
        handy: handy.length,
        meanMinutesOff: rounded(sum(off, (each) => each) / off.length),
        optimal,
        ...times,
      });
    }
  }
  return { table, figures: table };
}
