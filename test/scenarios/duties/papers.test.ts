import { expect, test } from 'vitest';
import { dutySheet, weekSheet } from '../../../src/publishing/domain/day-sheets.js';
import { displayOf } from '../../../src/publishing/domain/display.js';
import { PLAIN_PRINT, STANDARD_PROFILES } from '../../../src/publishing/domain/profiles.js';
import { bookMeeting } from '../../../src/meetings/domain/commands.js';
import { yardSchool } from '../../support/duties.js';
import { MONDAY } from '../../support/school.js';

test('the display shows a covered duty until its break is over', () => {
  const school = yardSchool();
  school.absent('MAY');
  school.decide('cover', school.vacancies().at(-1), { substituteId: 'KIM' });
  const shown = (time) =>
    displayOf(
      school.state,
      STANDARD_PROFILES.staff,
      new Date(`${MONDAY}T${time}+01:00`),
    ).days[0].lines.filter(({ period }) => period === 1.5);
  expect(shown('09:39')).toMatchObject([
    {
      periodName: '2/3',
      start: '09:35',
      end: '09:40',
      subject: { now: 'Yard' },
      teachers: { old: 'MAY', now: 'KIM' },
    },
  ]);
  expect(shown('09:40')).toEqual([]);
});

test('the display shows a duty after the last period while it is on', () => {
  const school = yardSchool().place('Bus', ['Mon 6/7']);
  school.assign('Bus Mon 6/7 ENG');
  school.absent('ENG');
  const { days } = displayOf(school.state, STANDARD_PROFILES.staff, new Date(`${MONDAY}T13:00+01:00`));
  expect(days[0].lines).toMatchObject([{ periodName: '6/–', start: '12:55', change: 'open' }]);
});

test('the duty cover sheet names who is on the stand-by rota', () => {
  const school = yardSchool().place('Rota', ['Mon 1']);
  school.assign('Rota Mon 1 LEE');
  expect(dutySheet(school.state, MONDAY, [], 'en').rows[0][1]).toBe('LEE');
});

test("a teacher's printed week names their duty and their meeting, each in a row of the grid", () => {
  const school = yardSchool();
  const party = { teacherIds: ['MAY'], groupIds: [], roomIds: [] };
  school.run(bookMeeting, {
    ...party,
    title: 'Staff',
    date: MONDAY,
    period: 4,
    length: 1,
    displace: false,
    extra: false,
  });
  const may = { kind: 'teacher', id: 'MAY', code: 'MAY', name: 'MAY' };
  const { blocks } = weekSheet(school.state, may, MONDAY, { ...PLAIN_PRINT, language: 'en' });
  expect(blocks.map(({ row, lines }) => `${row + 1} ${lines[0].text}`)).toEqual([
    '1 may',
    '2 may',
    '3 2/3 Yard',
    '5 Staff',
  ]);
});
