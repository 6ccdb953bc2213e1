import { expect, test } from 'vitest';
import { hintsFor } from '../../../src/timetable/domain/hints.js';
import { spotsAfter } from '../../../src/timetable/domain/move-lessons.js';
import { editRules } from '../../../src/timetable/domain/rule-edits.js';
import { ruleSentence } from '../../../src/timetable/domain/rule-sentence.js';
import { faultsAround, verdictOn } from '../../../src/timetable/domain/rules/check.js';
import { weightedCases } from '../../support/rule-cases.js';
import { smallSchool } from '../../support/school.js';
import { add } from '../../support/workbench.js';

test.for(Object.entries(weightedCases()))(
  'the editor takes %s, and each hint costs what a full check after that move finds',
  ([kind, [school, params, selectors, cost]]) => {
    add(school, editRules, { kind, params, ...selectors, weight: 2 });
    const { layout } = school;
    expect(verdictOn(layout).cost).toBe(cost);
    for (const lesson of layout.plan.all) {
      const hints = hintsFor(layout, lesson);
      const checked = hints.map(({ slot }) =>
        layout.with(spotsAfter(layout, [{ lessonId: lesson.id, to: slot }])),
      );
      expect(hints.map((hint) => cost + hint.cost)).toEqual(checked.map((each) => verdictOn(each).cost));
    }
  },
);

test('a hint compares only the pairs that its lesson is in, however many others are at fault', () => {
  const school = smallSchool();
  add(school, editRules, { kind: 'same-day', weight: 1 });
  school.lesson('x', 'Bi 6b BIO', { at: 'Tue 1' }).lesson('y', 'Ch 6b BIO', { at: 'Wed 1' });
  const { layout } = school;
  const pairsOf = (faults) => faults.map(({ lessons }) => lessons.map(({ id }) => id).join());
  expect(verdictOn(layout).soft).toHaveLength(9);
  expect(pairsOf(faultsAround(layout, [layout.plan.lessons.get('ar5a')]))).toEqual(['ar5a,x', 'ar5a,y']);
});

test('a rule names its rooms, and a room made of several has to be named', () => {
  const school = smallSchool();
  const id = add(school, editRules, { kind: 'allowed-rooms', params: { rooms: ['102', '101'] } });
  expect(ruleSentence(school.state, school.state.rules.get(id)).en).toBe(
    'Lessons take place in certain rooms: 102, 101',
  );
  const virtual = { kind: 'virtual-room', whom: { type: 'rooms', ids: null }, params: { sets: [['101']] } };
  expect(school.refusal(editRules, { add: [virtual] }).field).toBe('add.0.whom.ids');
});
