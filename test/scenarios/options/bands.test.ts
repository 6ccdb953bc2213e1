import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { arrangeBands, bandGridOf, bandsInRow, overlapAmong } from '../../../src/options/domain/bands.js';
import { placeRow } from '../../../src/options/domain/place-row.js';
import { scoresOf, searchRows } from '../../../src/options/search/band-rows.js';
import { lessons } from '../../../src/timetable/domain/events.js';
import { PLAN, TestSchool } from '../../support/school.js';

class BandSchool extends TestSchool {
  /** Two coupled courses, each for half of a class. */
  band(classId, [first, second], teachers, periods = 1) {
    this.group(classId);
    [first, second].forEach((id, at) => {
      this.group(`${classId}${id}`, { kind: 'part', partOf: { classId, division: first } });
      this.lesson(id, `${id} ${classId}${id} ${teachers.split(' ')[at]}`);
      for (const position of range(periods - 1, 1))
        this.given(
          lessons.Added.of({ id: `${id}${position}`, courseId: id, length: 1, position, ref: null }),
        );
    });
    for (const suffix of ['', ...range(periods - 1, 1)])
      this.couple(`${first}${suffix}`, `${second}${suffix}`);
    return this;
  }

  arrange(change) {
    const from = bandGridOf(this.state);
    return this.run(arrangeBands, { from, to: { ...from, ...change(from) } });
  }

  /** Each row as its bands, and the teachers that it has twice. */
  get rows() {
    const grid = bandGridOf(this.state);
    return range(grid.rows).map((row) => {
      const bands = bandsInRow(this.state, grid, row);
      return [
        bands
          .map(({ name }) => name)
          .sort()
          .join(' | '),
        ...overlapAmong(bands).teacherIds,
      ];
    });
  }
}

test('two bands that share a teacher score 1 in a row; the search parts them, keeps pins, and a clean row is placed in one step', () => {
  const school = new BandSchool().band('9a', ['Bi', 'Ch'], 'KIM LEE').band('9a', ['Fr', 'La'], 'MAY NEU');
  school.band('10a', ['Art', 'Mu'], 'KIM OTT').band('10a', ['Ge', 'Hi'], 'POL RAU');
  school.lesson('ma', 'Ma 7a RAU', { at: 'Mon 1' });
  school.arrange(() => ({ groupIds: ['9a', '10a'] }));
  expect(school.rows).toEqual([['Art, Mu | Bi, Ch', 'KIM'], ['Fr, La | Ge, Hi']]);
  expect(school.refusal(placeRow, { timetableId: PLAN, row: 0 }).code).toBe('row-clashes');

  school.arrange(({ entries }) => ({
    entries: entries.map((each) => ({ ...each, pinned: each.courseId === 'Bi' })),
  }));
  school.arrange((grid) => searchRows(grid, scoresOf(school.state, grid), 1));
  expect(school.rows).toEqual([['Bi, Ch | Ge, Hi'], ['Art, Mu | Fr, La']]);

  const events = school.run(placeRow, { timetableId: PLAN, row: 0 });
  expect(events.map(({ data }) => data.lessonId).sort()).toEqual(['Bi', 'Ch', 'Ge', 'Hi']);
  expect(new Set(events.map(({ data }) => JSON.stringify(data.to.slot))).size).toBe(1);
  expect(school.verdict().hard).toEqual([]);
});

test('a band of four periods can stand twice, opposite two of two', () => {
  const school = new BandSchool().band('9a', ['Bi', 'Ch'], 'KIM LEE', 4);
  school.band('10a', ['Art', 'Mu'], 'MAY OTT', 2).band('10a', ['Ge', 'Hi'], 'POL RAU', 2);
  school.arrange(() => ({ groupIds: ['9a', '10a'] }));
  school.arrange(({ entries }) => ({ entries: [...entries, { ...entries[0], row: 1 }] }));
  for (const row of [0, 1]) school.run(placeRow, { timetableId: PLAN, row });
  const slots = (...ids) => ids.map((id) => JSON.stringify(school.placement(id).slot)).sort();
  expect(slots('Bi', 'Bi1', 'Bi2', 'Bi3')).toEqual(slots('Art', 'Art1', 'Ge', 'Ge1'));
  expect(
    new Set(school.layout.placed(school.layout.plan.byTeacher.get('KIM')).map(({ day }) => day)).size,
  ).toBe(4);
});

test('the search untangles ten columns, and goes on to a further solution', () => {
  // Bands clash unless their numbers differ by the same as their columns, so each column's order is fixed by the first's.
  const entries = range(60).map((at) => ({
    courseId: `${at}`,
    column: Math.floor(at / 6),
    row: at % 6,
    pinned: false,
  }));
  const scores = entries.map((a) =>
    entries.map((b) => Number(a.column !== b.column && (a.row + a.column) % 6 !== (b.row + b.column) % 6)),
  );
  const score = (grid) =>
    grid.entries.flatMap((a, i) => grid.entries.filter((b, j) => a.row === b.row && scores[i][j])).length;
  const grid = { groupIds: range(10).map(String), rows: 6, entries };
  const first = searchRows(grid, scores, 1);
  const second = searchRows(first, scores, 2);
  expect([score(grid) > 0, score(first), score(second)]).toEqual([true, 0, 0]);
  expect(second).not.toEqual(first);
});

test('a grid that a colleague has changed meanwhile is not overwritten', () => {
  const school = new BandSchool().band('9a', ['Bi', 'Ch'], 'KIM LEE');
  const from = bandGridOf(school.state);
  school.arrange(() => ({ groupIds: ['9a'] }));
  expect(school.refusal(arrangeBands, { from, to: from }).code).toBe('changed-meanwhile');
});
