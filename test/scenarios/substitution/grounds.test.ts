import { expect, test } from 'vitest';
import { model } from '../../../src/model.js';
import { publishedDay } from '../../../src/publishing/domain/published-day.js';
import { ledgerOf } from '../../../src/statistics/domain/ledger.js';
import { releaseDay } from '../../../src/substitution/domain/commands.js';
import {
  datedGroundsOf,
  GROUNDS,
  sameGrounds,
  weeklyGroundsOf,
} from '../../../src/substitution/domain/grounds.js';
import { emptySubstitutionState } from '../../../src/substitution/domain/substitution.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { createDraft } from '../../../src/timetable/domain/versions.js';
import { TUESDAY } from '../../support/cover.js';
import { at, PLAN } from '../../support/school.js';
import { tuesdaySchool } from '../joints/joint-school.js';

const NEXT_TUESDAY = '2026-11-10';
const bears = (part) => part in GROUNDS && GROUNDS[part] !== 'none';

/** A duty, an exam, a cover, a trip and a draft day, and then changes that the past is kept from. */
function eventfulSchool() {
  const school = tuesdaySchool().duty('Yard Tue 1/2 KIM');
  school.latin('Tue 3', 'LEE');
  school.absent('MAY', { from: TUESDAY, to: NEXT_TUESDAY });
  school.absent({ groupIds: ['6b'] }, { from: TUESDAY, counts: true });
  school.decide('cover', school.vacancies(TUESDAY)[0], { substituteId: 'LEE' });
  school.run(releaseDay, { date: NEXT_TUESDAY, status: 'draft' });
  school.now = '2026-11-05T06:00:00.000Z';
  school.move('6b-Tue-3', 'Tue 4');
  return school;
}

const outcomeOf = (state) => ({
  days: [TUESDAY, NEXT_TUESDAY].map((date) => publishedDay(state, date)),
  ledger: ledgerOf(state, '2026-11'),
});

/** A copy that shares no cache with the state, and in which these parts throw at any touch. */
function spoilt(state, parts) {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return { ...structuredClone(state), ...Object.fromEntries(parts.map((part) => [part, proxy])) };
}

test('every part of the state says how it bears on a date', () => {
  expect(Object.keys(GROUNDS).sort()).toEqual(Object.keys(emptySubstitutionState()).sort());
});

test('a published day and its pay are worked out from the listed parts alone', () => {
  const { state } = eventfulSchool();
  const expected = outcomeOf(state);
  expect(expected.ledger.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['cover', 'class-absent', 'invigilation']),
  );
  // The ledger reads these two afresh each time.
  const unlisted = Object.keys(model.definition.initial()).filter(
    (part) => !bears(part) && part !== 'postings' && part !== 'scheduledCounts',
  );
  expect(outcomeOf(spoilt(state, unlisted))).toEqual(expected);
  expect(() => outcomeOf(spoilt(state, ['handovers']))).toThrow(/revoked/);
});

test.each(Object.keys(GROUNDS).filter(bears))('a change to %s is noticed', (part) => {
  const { state } = eventfulSchool();
  const groundsOf = (each) => [
    ...weeklyGroundsOf(each),
    ...[TUESDAY, NEXT_TUESDAY].flatMap((date) => datedGroundsOf(each, date)),
  ];
  expect(sameGrounds(groundsOf(state), groundsOf({ ...state, [part]: structuredClone(state[part]) }))).toBe(
    false,
  );
});

test('a move in a draft works out no day again', () => {
  const school = eventfulSchool();
  const timetableId = school.run(createDraft, { name: 'Next', copyOf: PLAN })[0].data.id;
  const before = outcomeOf(school.state);
  school.run(moveLessons, {
    timetableId,
    moves: [{ lessonId: '6b-Tue-1', from: at('Tue 1'), to: at('Tue 2') }],
  });
  const after = outcomeOf(school.state);
  for (const index of [0, 1]) expect(after.days[index]).toBe(before.days[index]);
  expect(after.ledger[0]).toBe(before.ledger[0]);
});
