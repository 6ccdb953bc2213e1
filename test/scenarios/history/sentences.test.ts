import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { kindOf } from '../../../src/events/topic-index.js';
import { CHANGE_KINDS } from '../../../src/history/domain/sections.js';
import { sentenceOf } from '../../../src/history/domain/sentences.js';
import { model } from '../../../src/model.js';
import { AbsenceChanged, absenceReasons } from '../../../src/substitution/domain/events.js';
import { changeCoverSettings } from '../../../src/substitution/domain/settings-commands.js';
import { courses, rules } from '../../../src/timetable/domain/events.js';
import { adopt, classAway, dailySchool } from '../../support/ledger.js';
import { WEEK_B } from '../../support/school.js';

/** What follows the colon in the first event's sentence, in both languages. */
const told = (school, [event]) =>
  ['en', 'de'].map((language) => sentenceOf(model, school.state, event, language).replace(/^.*: /, ''));

const changing = (records, id, to) => (school) =>
  records.save(school.state, { ...records.table(school.state).get(id), ...to });

test.for([
  [
    'a policy',
    (school) => (
      adopt(school, {}),
      adopt(school, { test: 'gross', rate: '38.5', ignoredReasonIds: ['illness'] })
    ),
    'test after minus is taken off → before minus is taken off; reasons without minus – → Illness; rate – → 38.5',
    'Prüfung nach Abzug des Minus → vor Abzug des Minus; Gründe ohne Minus – → Krankheit; Satz – → 38,5',
  ],
  [
    'the cover settings',
    (school) => school.run(changeCoverSettings, { standByCounts: true }),
    'stand-by counts as plus no → yes',
    'Bereitschaft zählt als Plus nein → ja',
  ],
  [
    'what an absence counts',
    (school) =>
      classAway(school, '6b', '2026-11-02').map(({ data }) =>
        AbsenceChanged.of({ from: data, to: { ...data, counts: false } }),
      ),
    'counts as minus yes → no',
    'zählt als Minus ja → nein',
  ],
  [
    "a course's weeks",
    changing(courses, 'maMon', { weeks: WEEK_B }),
    'weeks every week → B',
    'Wochen jede Woche → B',
  ],
  [
    'a room that is gone',
    changing(courses, 'maMon', { roomWishes: ['x7Qz'] }),
    'room wishes – → …',
    'Raumwünsche – → …',
  ],
  [
    'a reason for absences',
    changing(absenceReasons, 'illness', { category: 'other' }),
    'category illness → other',
    'Kategorie Krankheit → sonstiges',
  ],
])("a change to %s is told in a school's words", ([, change, ...expected]) => {
  const school = dailySchool();
  expect(told(school, change(school))).toEqual(expected);
});

test('of a long list, only what differs is told', () => {
  const slots = range(10).map((at) => ({ day: at % 5, period: Math.floor(at / 5) }));
  const school = dailySchool().rule({ name: 'unavailable' }, { slots });
  const [id] = school.state.rules.keys();
  const events = changing(rules, id, { params: { slots: [...slots, { day: 4, period: 5 }] } })(school);
  expect(told(school, events)[0]).toBe('settings, Times (10 unchanged) – → Fri 6');
});

test('every list of records can be found under a kind of change', () => {
  const known = Object.values(CHANGE_KINDS).flatMap(({ topics }) => topics);
  const changes = model.definition.events
    .filter(({ type }) => type.endsWith('Added'))
    .map(({ type }) => type.replace(/Added$/, 'Changed'));
  const kinds = changes.map((type) => kindOf(model.kindOf(type).topics({ id: 'id' })));
  expect(kinds.length).toBeGreaterThan(50);
  expect(kinds.filter((kind) => !known.includes(kind))).toEqual([]);
});
