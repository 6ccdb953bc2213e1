import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeRoster, createRoster, editDuties, removeRoster } from '../../../src/duties/domain/commands.js';
import { editDutyPlaces, setDutyProfile } from '../../../src/duties/domain/set-up.js';
import { range } from '../../../src/events/domain/collections.js';
import { Refusal } from '../../../src/events/domain/refusal.js';
import { addHoliday, changeSettings } from '../../../src/school/domain/commands.js';
import { addDays } from '../../../src/school/domain/dates.js';
import { rooms, teachers } from '../../../src/school/domain/events.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { createDraft, publishTimetable } from '../../../src/timetable/domain/versions.js';
import { post, time, yardSchool } from '../../support/duties.js';
import { at, MONDAY, PLAN } from '../../support/school.js';

const monday = (week) => addDays(MONDAY, 7 * week);
const watchers = (school, weeks = 4) => range(weeks).map((week) => school.watching(monday(week)).join());
const handOver = (school, name) => {
  const remove = school.board().duties.map(({ id }) => id);
  return school.run(editDuties, { rosterId: school.rosterId, remove, add: [post(name)] });
};
const removing = (records, id) => ({
  name: 'Remove',
  decide: (state) => [records.Removed.of(records.table(state).get(id))],
});

test('an edit, a new name and an undo each apply from their own day on', () => {
  const school = yardSchool();
  const edit = handOver(school.on(monday(1)), 'Yard Mon 2/3 KIM');
  school
    .on(monday(2))
    .run(editDutyPlaces, { change: [{ id: 'Yard', from: { name: 'Yard' }, to: { name: 'Court' } }] });
  school.on(monday(3)).undo(edit);
  expect(watchers(school)).toEqual(['Yard 2/3 MAY', 'Yard 2/3 KIM', 'Court 2/3 KIM', 'Court 2/3 MAY']);
});

test('a later roster takes over for its dates, and a draft or a holiday has no duties', () => {
  const school = yardSchool();
  school.rosterId = school.run(createRoster, { name: 'Works', copyOf: school.rosterId })[0].data.id;
  handOver(school, 'Yard Mon 2/3 KIM');
  expect(watchers(school, 2)).toEqual(['Yard 2/3 MAY', 'Yard 2/3 MAY']);
  expect(() => school.inForce(MONDAY)).toThrow('Autumn starts on that day already.');
  expect(() => school.inForce(addDays(MONDAY, -1))).toThrow('Past days keep their duties.');
  school.inForce(monday(1), monday(1)).run(addHoliday, { name: 'Fair', from: monday(3), to: monday(3) });
  expect(watchers(school)).toEqual(['Yard 2/3 MAY', 'Yard 2/3 KIM', 'Yard 2/3 MAY', '']);
});

test('no run of edits, removals and undos changes a past day', () => {
  const step = fc.tuple(fc.nat(7), fc.nat(9), fc.nat(5));
  const property = fc.property(fc.array(step, { minLength: 8, maxLength: 20 }), (steps) => {
    const [school, commits] = [yardSchool(), []];
    for (const [action, pick, days] of steps) {
      const { today } = school.on(addDays(school.today, days));
      const past = () =>
        range(15).flatMap((week) => (monday(week) < today ? [school.watching(monday(week)).sort()] : []));
      const [before, rosterIds] = [past(), [...school.state.rosters.keys()]];
      const rosterId = (school.rosterId = rosterIds[pick % rosterIds.length]);
      const actions = [
        () => school.assign(`Yard Mon 2/3 ${['MAY', 'KIM', 'LEE'][pick % 3]}`, { force: true }),
        () => school.run(editDuties, { rosterId, remove: [...school.state.duties.keys()].slice(-1) }),
        () => school.run(createRoster, { name: 'Copy', copyOf: rosterId }),
        () =>
          school.run(changeRoster, {
            rosterId,
            published: { from: addDays(today, pick), until: pick % 2 ? null : addDays(today, 12) },
          }),
        () => school.run(changeRoster, { rosterId, published: null }),
        () => school.run(removeRoster, { rosterId }),
        () => school.run(editDutyPlaces, { remove: pick < 3 ? ['Yard'] : [] }),
        () => school.undo(commits.at(-1 - (pick % 2)) ?? []),
      ];
      try {
        commits.push(actions[action]());
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      expect(past()).toEqual(before);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a timetable that is published for later flags the duty that it will strand, with the date', () => {
  const school = yardSchool();
  const timetableId = school.run(createDraft, { name: 'Winter', copyOf: PLAN })[0].data.id;
  school.run(moveLessons, {
    timetableId,
    moves: [{ lessonId: '5a-Mon-2', from: at('Mon 2'), to: at('Tue 1') }],
  });
  expect(school.roster()).toEqual(['Yard Mon 2/3 MAY']);
  const autumn = school.rosterId;
  school.rosterId = school.run(createRoster, { name: 'Winter', copyOf: autumn, timetableId })[0].data.id;
  expect(school.roster()).toEqual(['Yard Mon 2/3 MAY no-lesson']);
  const winter = school.rosterId;
  school.rosterId = autumn;
  school.run(publishTimetable, { timetableId, validity: { from: monday(3), until: null } });
  expect(school.roster()).toEqual([`Yard Mon 2/3 MAY no-lesson from ${monday(3)}`]);
  school.run(changeRoster, { rosterId: winter, published: { from: monday(3), until: null } });
  expect(school.roster()).toEqual(['Yard Mon 2/3 MAY']);
});

test('a barred entry needs force and stays flagged, and the same duty twice is never stored', () => {
  const school = yardSchool().place('Hall', ['Mon 2/3']);
  const again = (name, options?) =>
    school.refusal(editDuties, { rosterId: school.rosterId, add: [post(name)] }, options);
  expect(again('Hall Mon 2/3 MAY')).toMatchObject({
    message: 'Hall, Mon 2/3: MAY has another duty then; has reached the daily limit.',
    forceable: true,
  });
  expect(again('Yard Mon 2/3 MAY', { force: true }).code).toBe('already-on-duty');
  expect(again('Yard Mon 2 KIM')).toMatchObject({ field: 'add.0', message: 'The grid has no such break.' });
  school.assign('Hall Mon 2/3 ENG', { force: true });
  expect(school.roster()).toContain('Hall Mon 2/3 ENG no-lesson');
});

test('places and wishes are checked against the grid and each other', () => {
  const school = yardSchool();
  const need = (name) => ({ ...time(name), teachers: 1, minutes: null });
  const adding = (place) => school.refusal(editDutyPlaces, { add: [{ name: 'Hall', ...place }] }).field;
  expect(adding({ name: 'yard' })).toBe('add.0.name');
  expect(adding({ needs: [need('Mon 2/3'), need('Mon 2/3')] })).toBe('add.0.needs.1');
  expect(adding({ needs: [need('Sat 2/3')] })).toBe('add.0.needs.0');
  expect(adding({ kind: 'stand-by', needs: [need('Mon 2/3')] })).toBe('add.0.needs.0');
  expect(adding({ roomIds: ['nowhere'] })).toBe('add.0.roomIds.0');
  const wishes = [{ level: 'blocked', placeId: 'Yard', day: null, period: 2 }];
  expect(school.refusal(setDutyProfile, { teacherId: 'KIM', wishes }).field).toBe('wishes.0');
});

test('a duty keeps its teacher and its day; terms and nearby rooms go with what they are about', () => {
  const school = yardSchool().teacher('NEW').teacher('OLD').room('Shed').terms('OLD', { weight: 1 });
  school.place('Gate', ['Fri 2/3'], { roomIds: ['Shed', 'R5a'] }).wish('KIM', 'blocked', { placeId: 'Gate' });
  school.assign('Gate Fri 2/3 NEW', { force: true });
  expect(school.refusal(removing(teachers, 'NEW'), {}).message).toBe(
    'NEW is still used by: the duty roster Autumn.',
  );
  const { grid } = school.state;
  const shorter = { grid: { ...grid, weekdays: [1, 2, 3, 4], days: grid.days.slice(0, 4) } };
  expect(school.refusal(changeSettings, shorter).message).toContain('Gate, Fri 2/3');
  school.run(removing(teachers, 'OLD'), {});
  school.run(removing(rooms, 'Shed'), {});
  expect([school.state.dutyProfiles.has('OLD'), school.state.dutyPlaces.get('Gate').roomIds]).toEqual([
    false,
    ['R5a'],
  ]);
  const removal = school.run(editDutyPlaces, { remove: ['Gate'] });
  expect([school.roster(), school.state.dutyProfiles.get('KIM').wishes]).toEqual([['Yard Mon 2/3 MAY'], []]);
  school.undo(removal);
  expect(school.roster()).toHaveLength(2);
});
