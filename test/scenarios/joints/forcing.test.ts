import { expect, test } from 'vitest';
import { CoverSchool, ref } from '../../support/cover.js';
import { MONDAY, refusalOf } from '../../support/school.js';

const force = { force: true };
const period = (number) => ({ to: { date: MONDAY, period: number - 1 } });
const decisions = (school) => (school.state.decisions.get(MONDAY) ?? []).map(({ id }) => id);
const madeBy = (decision) => [{ type: 'DecisionMade', data: decision }];
const monday = () =>
  new CoverSchool()
    .timetable('5a', 'Mon', 'MAY KIM LEE')
    .timetable('6b', 'Mon', 'ROS')
    .teacher('ENG')
    .publish();

/** LEE's lesson is forced onto KIM's, and then one of the two is moved on to period 4. */
function movedTwice(which) {
  const school = monday();
  const first = school.decide('move', '5a Mon 3', period(2), force);
  const again =
    which === 'LEE' ? first.steps.find(({ action, from }) => action === 'add' && from) : ref('5a Mon 2');
  return { school, first, second: school.decide('move', again, period(4)) };
}

test.each([
  ['LEE', 'undoing'],
  ['LEE', 'withdrawing'],
  ['KIM', 'undoing'],
  ['KIM', 'withdrawing'],
])(
  'if the lesson of %s has left a forced clash, %s that move tells of the clash and brings it back',
  (which, how) => {
    const { school, first, second } = movedTwice(which);
    const back = (options?) =>
      how === 'undoing' ? school.undo(madeBy(second), options) : school.revoke(second, options);
    expect(refusalOf(back)).toMatchObject({
      code: 'room-taken',
      message: 'Room R5a is taken by kim 5a then.',
      forceable: true,
    });
    back(force);
    expect(decisions(school)).toEqual([first.id]);
    expect(school.taught('5a')).toBe('MAY KIM/LEE ?');
  },
);

test.each([
  ['LEE', 'MAY KIM ? LEE'],
  ['KIM', 'MAY LEE ? KIM'],
])('the lesson of %s leaves no vacancy in a period that the class has twice', (which, taught) => {
  expect(movedTwice(which).school.taught('5a')).toBe(taught);
});

test('undoing a move that a later one builds on says that it withdraws that too, and does', () => {
  const { school, first } = movedTwice('LEE');
  expect(refusalOf(() => school.undo(madeBy(first))).code).toBe('withdraws-cover');
  school.undo(madeBy(first), force);
  expect(school.taught('5a')).toBe('MAY KIM LEE');
});

test('a cover that is forced onto someone who covers already leaves them in both places', () => {
  const school = monday();
  school.absent('MAY ROS');
  const cover = (options?) => school.decide('cover', school.vacancies()[0], { substituteId: 'ENG' }, options);
  cover();
  expect(refusalOf(cover).message).toBe('ENG already covers may 5a then.');
  cover(force);
  expect([school.taught('5a'), school.taught('6b')]).toEqual(['ENG KIM LEE', 'ENG']);
});

test('a refusal says all that forcing would do, whichever features object', () => {
  const school = monday();
  school.absent('MAY');
  school.decide('cover', school.vacancies()[0], { substituteId: 'ENG' });
  const { message } = refusalOf(() => school.move('5a-Mon-1', 'Mon 2'));
  expect(message).toMatch(/^5a already has .* This withdraws .*ENG/);
  school.move('5a-Mon-1', 'Mon 2', force);
  expect(decisions(school)).toEqual([]);
});
