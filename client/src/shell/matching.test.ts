import { expect, test } from 'vitest';
import { matching } from './matching';

const ABSENT = 'Mark someone absent';
const destinations = [
  { path: 'action', label: ABSENT, within: 'Cover' },
  { path: 'plan of SAM', label: 'SAM · Samuel Bauer', within: 'Timetable', code: 'SAM' },
  { path: 'plan of MUE', label: 'MUE · Julia Müller', within: 'Timetable', code: 'MUE' },
  { path: 'cover of MUE', label: 'MUE · Julia Müller', within: 'Cover', code: 'MUE', jobs: ABSENT },
];
const found = (query) => matching(destinations, query).map(({ path }) => path);

test('a name is found whatever its case and accents', () => {
  expect(found('MULLER')).toEqual(['plan of MUE', 'cover of MUE']);
});

test('a code comes before the names that contain it', () => {
  expect(found('mue timetable')).toEqual(['plan of MUE', 'plan of SAM']);
});

test('a job narrows a name to the page on which it is done, and alone lists no names', () => {
  expect(found('müller absent')).toEqual(['cover of MUE']);
  expect(found('absent')).toEqual(['action']);
});
