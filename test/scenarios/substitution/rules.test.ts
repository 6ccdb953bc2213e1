import { expect, test } from 'vitest';
import { makeDecisions } from '../../../src/substitution/domain/commands.js';
import { planDay } from '../../../src/substitution/plan-day.js';
import { optionView } from '../../../src/substitution/views.js';
import { placing } from '../../../src/timetable/domain/events.js';
import { allowedSlots } from '../../../src/timetable/domain/rules/kinds/allowed-slots.js';
import { maxPeriodsDaily } from '../../../src/timetable/domain/rules/kinds/daily-load.js';
import { minPeriodsDaily } from '../../../src/timetable/domain/rules/kinds/min-periods-daily.js';
import { CoverSchool, FRIDAY, ref } from '../../support/cover.js';
import { at, PLAN } from '../../support/school.js';

const PULL = 'Pull forward f 5a F (period 6)';

/** B is absent in period 2. Pulling F's last lesson forward is better than any cover. */
function school(arrange = (_) => {}) {
  const made = new CoverSchool().timetable('5a', 'Mon', 'A B C D E F');
  arrange(made);
  made.publish().absent('B');
  return made.weighOnly({ pull: 200, chain: 300, independent: 700, cancel: 30 });
}

const pin = (lessonId, pins) => (made) => made.given(...placing(made.state, PLAN, made.now)(lessonId, pins));

/** Whether a proposal may take an option, and what the page says the timetable has against it. */
function verdictOn(made, text, vacancy?) {
  const option = made.options(vacancy).find((each) => each.text === text);
  const { automatic, reasons } = optionView(made.state, option, 'en');
  const against = reasons.filter(({ criterion }) => ['pinned', 'breaks-rule'].includes(criterion));
  return [automatic, ...against.map((each) => each.text)];
}

const onlyLast = (more) => (made) =>
  made.rule(allowedSlots, { slots: [at('Mon 6')] }, { lessons: { subjectId: 'f' }, ...more });

test.each([
  ['a pin', pin('5a-Mon-6', { timePinned: true }), 'pinned', /^f 5a is pinned\.$/],
  ['a hard rule', onlyLast({}), 'breaks-rules', /^f 5a /],
  [
    'a coupling',
    (made) => made.lesson('twin', 'f 5b G', { at: 'Mon 6' }).couple('5a-Mon-6', 'twin'),
    'breaks-rules',
    /does not start with the rest of its coupling/,
  ],
])('a move against %s is labelled, is not proposed, and must be forced', async (_, arrange, code, said) => {
  const made = school(arrange);
  expect(verdictOn(made, PULL)).toEqual([false, expect.stringMatching(said)]);
  const { chosen } = await planDay(await made.problem());
  expect(chosen.map(({ measure }) => measure.kind)).toEqual(['cover']);

  const measures = [made.options().find(({ text }) => text === PULL).measure];
  expect(made.refusal(makeDecisions, { measures })).toMatchObject({
    code,
    forceable: true,
    message: expect.stringMatching(said),
  });
  made.take(measures, { force: true });
  expect(made.taught('5a')).toBe('A F C D E');
});

test.each([
  ['a soft rule', onlyLast({ weight: 5 })],
  ['a pin on the lesson that is lost', pin('5a-Mon-2', { timePinned: true })],
  ['a pin on the room that it keeps', pin('5a-Mon-6', { roomsPinned: true })],
  [
    'a least length of the day, which the absence has broken',
    (made) =>
      made.rule(
        minPeriodsDaily,
        { periods: 6, allowFreeDays: true },
        { whom: { type: 'groups', ids: null } },
      ),
  ],
])('%s keeps no lesson from being pulled forward', async (_, arrange) => {
  const made = school(arrange);
  expect(verdictOn(made, PULL)).toEqual([true]);
  await made.plan();
  expect(made.taught('5a')).toBe('A F C D E');
});

test('a lesson whose pinned room is taken in its new period is labelled', () => {
  const made = school((each) => {
    each.lesson('other', 'Ch 6b G', { at: 'Mon 2', rooms: ['Lab'] });
    pin('5a-Mon-6', { roomIds: ['Lab'], roomsPinned: true })(each);
  });
  expect(verdictOn(made, PULL)).toEqual([false, 'f 5a has its room pinned.']);
});

test('a lesson whose laboratory is taken gets another that it wishes for, or else is labelled', async () => {
  const inLab = (roomWishes) =>
    school((each) =>
      each
        .lesson('other', 'Ch 6b G', { at: 'Mon 2', rooms: ['Lab1'] })
        .lesson('5a-Mon-6', 'f 5a F', { at: 'Mon 6', rooms: ['Lab1'], roomWishes }),
    );
  expect(verdictOn(inLab(['Lab1']), PULL)).toEqual([false, 'f 5a belongs in room Lab1.']);
  const [{ steps }] = await inLab(['Lab1', 'Lab2']).plan();
  expect(steps.find(({ action }) => action === 'add').content).toMatchObject({
    subjectId: 'f',
    roomIds: ['Lab2'],
  });
});

test('half of a double lesson is not proposed to move', () => {
  const made = new CoverSchool()
    .timetable('5a', 'Mon', 'A B C D')
    .lesson('art', 'f 5a F', { at: 'Mon 5', length: 2 });
  made.publish().absent('B');
  expect(verdictOn(made, PULL)).toEqual([false, 'f 5a is one block, and would be split.']);
});

test('a school that does not make pins binding gets such moves proposed, still labelled', async () => {
  const made = school(pin('5a-Mon-6', { timePinned: true }));
  made.settings({ criteria: [{ criterion: 'pinned', binding: false }] });
  expect(verdictOn(made, PULL)).toEqual([true, 'f 5a is pinned.']);
  await made.plan();
  expect(made.taught('5a')).toBe('A F C D E');
});

test('a lesson that has been moved once is still bound by its rules', () => {
  const made = school((each) =>
    each.rule(allowedSlots, { slots: [at('Mon 6'), at('Mon 2')] }, { lessons: { subjectId: 'f' } }),
  );
  const { steps } = made.decide('pull', made.vacancies()[0], { others: [ref('5a Mon 6')] });
  const { date, period, lessonId } = steps.find(({ action }) => action === 'add');
  const measures = [{ kind: 'swap', date, period, lessonId, others: [ref('5a Mon 1')] }];
  expect(made.refusal(makeDecisions, { measures }).code).toBe('breaks-rules');
});

test('a lesson that comes from the next week is judged too', () => {
  const made = new CoverSchool().timetable('5a', 'Mon', 'A B C D E F').timetable('5a', 'Fri', 'A B C');
  onlyLast({})(made).publish().absent('B', { from: FRIDAY });
  const [vacancy] = made.vacancies(FRIDAY);
  const { text } = made
    .options(vacancy)
    .find((each) => /^Pull forward f 5a F \([^,]*\)$|^Pull forward f 5a F \(Mon/.test(each.text));
  expect(verdictOn(made, text, vacancy)).toEqual([false, expect.stringMatching(/^f 5a /)]);
});

/** F may teach two periods a day, has one on Monday, and has each class last on Tuesday. */
function twoHoles() {
  const made = new CoverSchool({ periods: 7 })
    .timetable('5a', 'Mon', 'A B C')
    .timetable('5b', 'Mon', 'C A B D')
    .timetable('6a', 'Mon', 'F')
    .timetable('5a', 'Tue', '- - - - - F')
    .timetable('5b', 'Tue', '- - - - - - F')
    .rule(maxPeriodsDaily, { periods: 2 }, { whom: { type: 'teachers', ids: ['F'] } })
    .publish()
    .weighOnly({ pull: 200, swap: 500, chain: 300, exchange: 300, independent: 700 });
  made.absent('B');
  return made;
}

test('two moves that each keep a rule, but not together, are not proposed together', async () => {
  const made = twoHoles();
  for (const vacancy of made.vacancies())
    expect(made.options(vacancy)[0]).toMatchObject({
      automatic: true,
      teacherId: 'F',
      measure: { kind: 'pull' },
    });
  const { chosen, optimal } = await planDay(await made.problem());
  expect([optimal, ...chosen.map(({ measure }) => measure.kind).sort()]).toEqual([true, 'cover', 'pull']);

  made.take([made.options()[0].measure]);
  const second = made
    .options()
    .find(({ measure, teacherId }) => measure.kind === 'pull' && teacherId === 'F');
  expect(verdictOn(made, second.text)).toEqual([false, expect.stringMatching(/^F has more than 2 periods/)]);
});

test('a lesson that its teacher has lost leaves room under a daily limit', async () => {
  const made = twoHoles();
  made.absent({ groupIds: ['6a'] });
  expect((await made.plan()).map(({ kind }) => kind)).toEqual(['pull', 'pull']);
});
