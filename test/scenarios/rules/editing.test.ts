import { expect, test } from 'vitest';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { editSubjects } from '../../../src/school/domain/master-data.js';
import { subjects } from '../../../src/school/domain/events.js';
import { ruleSentence } from '../../../src/timetable/domain/rule-sentence.js';
import { idleRuleIds } from '../../../src/timetable/domain/rules/bindings.js';
import { addRule, classes, everyDay, teachers } from '../../support/rule-steps.js';
import { at, refusalOf, smallSchool } from '../../support/school.js';

test('a rule reads as a sentence in both languages, with its times and its lessons', () => {
  const school = smallSchool();
  const slots = [
    ...everyDay(school, 1, 5, 6).filter(({ day }) => day < 4),
    ...everyDay(school, 1, 2, 3, 4, 5, 6).filter(({ day }) => day === 4),
  ];
  const id = addRule(
    school,
    'max-periods-at',
    { periods: 2, slots },
    { ...classes(), lessons: { subjectIds: ['Ma', 'En'], perSubject: true } },
  );
  expect(ruleSentence(school.state, school.state.rules.get(id))).toEqual({
    en: 'All classes: At most 2 periods a week at certain times: Mon–Thu 1, 5–6; Fri (Ma, En, within each subject)',
    de: 'Alle Klassen: Höchstens 2 Stunden pro Woche zu bestimmten Zeiten: Mon–Thu 1, 5–6; Fri (Ma, En, je Fach)',
  });
});

test.for([
  ['min-share-within', { percent: 101 }, classes(), 'add.0.params.percent'],
  ['lunch-break', { firstPeriod: 4, lastPeriod: 2 }, teachers(), 'add.0.params.lastPeriod'],
  ['lunch-break', { periods: 3, firstPeriod: 3, lastPeriod: 4 }, teachers(), 'add.0.params.periods'],
  ['min-reserves', { slots: [] }, {}, 'add.0.params.slots'],
  ['place-in-day', { place: 'noon' }, {}, 'add.0.params.place'],
  ['ranked-slots', { ranks: [[]] }, {}, 'add.0.params.ranks'],
  ['ranked-slots', { ranks: [[at('Sat 1')]] }, {}, 'add.0.params.ranks'],
  ['equal-progress', {}, teachers(), 'add.0.whom'],
  ['same-day', {}, { lessons: { perPerson: true } }, 'add.0.whom'],
  ['same-day', {}, { lessons: { subjectIds: ['Ma', 'Alchemy'] } }, 'add.0.lessons.subjectIds.1'],
])('%s with %j and %j is refused at %s', ([kind, params, more, field]) => {
  const school = smallSchool();
  expect([refusalOf(() => addRule(school, kind, params, more)).field, school.state.rules.size]).toEqual([
    field,
    0,
  ]);
});

test('a subject that a rule lists cannot be removed', () => {
  const school = smallSchool().given(subjects.Added.of({ id: 'La', code: 'La', name: 'Latin' }));
  addRule(school, 'same-day', {}, { lessons: { subjectIds: ['Ma', 'La'] } });
  expect(school.refusal(editSubjects, { remove: ['La'] }).message).toContain('Lessons lie on the same day');
});

test('ranks let go of the periods that the grid loses', () => {
  const school = smallSchool();
  const id = addRule(school, 'ranked-slots', { ranks: [[at('Mon 6')], [at('Mon 1')]] }, { weight: 1 });
  const { grid } = school.state;
  school.run(changeSettings, { grid: { ...grid, periods: grid.periods.slice(0, 5) } });
  expect(school.state.rules.get(id).params.ranks).toEqual([[], [at('Mon 1')]]);
});

test('a rule that binds no lesson is pointed out, unless it is switched off', () => {
  const school = smallSchool().lesson('pe5a', 'PE 5a KIM', { tags: ['hard'] });
  const limit = (tag, more?) =>
    addRule(school, 'max-subjects-daily', {}, { ...classes(), lessons: { tag }, ...more });
  limit('hard');
  limit('easy', { enabled: false });
  const idle = [limit('easy'), addRule(school, 'not-across-breaks', {}, { lessons: { length: 2 } })];
  expect(idleRuleIds(school.state)).toEqual(idle);
});
