import { expect, test } from 'vitest';
import { book } from '../../src/college/domain/calendar/commands.js';
import { personal } from '../../src/events/domain/personal.js';
import { markAbsence } from '../../src/substitution/domain/commands.js';
import { moveLessons } from '../../src/timetable/domain/move-lessons.js';
import { barriers, button, goTo, openBrowser, pick } from '../support/browser.js';
import { CoverSchool } from '../support/cover.js';
import { run, smtpServer } from '../support/publishing.js';
import { at, MONDAY, PLAN } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

const SLOW = { timeout: 240_000 };

function school() {
  const made = new CoverSchool();
  for (const day of ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'])
    made
      .timetable('5a', day, 'MAY MAY ENG')
      .timetable('6b', day, 'KIM KIM LEE')
      .timetable('7c', day, 'ENG - ROY');
  return made
    .teacher('KIM', { personal: personal('KIM', { code: 'KIM', name: 'KIM', email: 'kim@example.org' }) })
    .publish();
}

const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

async function look(page, name) {
  expect.soft(await barriers(page), name).toEqual([]);
}

test(
  'a planner staffs the yard, covers an absent teacher’s duty, and sees a stranded one',
  SLOW,
  async (context) => {
    const { open, errors } = await openBrowser(context);
    const server = await testServer(school());
    const ada = await open(`${server.url}/schools/${SCHOOL}/duties`, { as: await server.member('Ada') });
    const dialog = ada.getByRole('dialog');
    await ada.getByRole('link', { name: 'Go to the places' }).click();
    await button(ada, 'Add a place…').click();
    await dialog.getByLabel('Name').fill('Yard');
    await dialog.getByLabel('All days 2/3').fill('1');
    await dialog.getByLabel('Minutes 2/3').fill('20');
    await pick(ada, 'Rooms nearby', 'R5a');
    await dialog.getByLabel('Name').click();
    await look(ada, 'place');
    await button(dialog, 'Save').click();

    await tab(ada, 'Teachers');
    await button(ada, 'ROY').click();
    await button(dialog, 'Add a wish').click();
    await dialog.getByLabel('Wish', { exact: true }).selectOption('Blocked');
    await dialog.getByLabel('Place').selectOption('Yard');
    await look(ada, 'terms');
    await button(dialog, 'Save').click();
    await ada.getByRole('cell', { name: 'Blocked: Yard' }).waitFor();

    await tab(ada, 'Break duties');
    await button(ada, 'New roster…').click();
    await button(dialog, 'Start the roster').click();
    await button(ada, 'Yard, Mon 2/3: open').click();
    await dialog.getByLabel('Also those who are ruled out').check();
    await dialog.getByText('is blocked for it').waitFor();
    await look(ada, 'picker');
    await button(dialog, 'Assign MAY').click();
    await button(ada, 'Propose duties…').click();
    await dialog.getByText('5 of 5 staffed').waitFor();
    await look(ada, 'proposal');
    await button(dialog, 'Accept the proposal').click();
    await button(ada, 'Publish…').click();
    await button(dialog, 'Publish').click();
    await ada.getByText('In force').waitFor();
    const [download] = await Promise.all([ada.waitForEvent('download'), button(ada, 'Print').click()]);
    expect(download.suggestedFilename()).toBe('Break-duties.pdf');

    await run(server, moveLessons, {
      timetableId: PLAN,
      moves: [{ lessonId: '5a-Mon-2', from: at('Mon 2'), to: at('Mon 5') }],
    });
    await ada.getByText('5 of 5 staffed, 1 stranded').waitFor();
    await ada.getByText('MAY has no lesson just before or after.').waitFor();
    await look(ada, 'stranded');

    await run(server, markAbsence, { teacherId: 'MAY', from: MONDAY, to: MONDAY });
    await goTo(ada, 'Cover');
    await button(ada.getByRole('row').filter({ hasText: 'Yard' }), 'Find cover').click();
    await button(ada, /^Assign KIM/).waitFor();
    await look(ada, 'cover');
    await button(ada, /^Assign KIM/).click();
    const phone = await open(`${server.url}/my`, {
      as: await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
      viewport: { width: 390, height: 844 },
    });
    await button(phone, 'Confirm').waitFor();
    await phone.getByText('Yard').first().waitFor();
    await ada.goto(`${server.url}/display?school=${SCHOOL}`);
    await ada.getByText('Yard').waitFor();
    expect(errors).toEqual([]);
  },
);

test(
  'a planner books a free time and a round of councils, invites, and cancels a waiting mail',
  SLOW,
  async (context) => {
    const { open, errors } = await openBrowser(context);
    const smtp = await smtpServer();
    const server = await testServer(school(), { settings: smtp.settings });
    const ada = await open(`${server.url}/schools/${SCHOOL}/meetings?tab=find`, {
      as: await server.member('Ada'),
    });
    await button(ada, 'All: Teachers').click();
    await ada.getByLabel('Until').fill(MONDAY);
    await button(ada, 'Find times').click();
    await ada.getByText('Everyone is free at 3 times.').waitFor();
    await look(ada, 'free-time');
    await button(ada, '10:30–11:15 (4)').click();
    await ada.getByLabel('Title').fill('Staff meeting');
    await look(ada, 'meeting');
    await button(ada, 'Book the meeting').click();
    await button(ada, 'Staff meeting').waitFor();

    await tab(ada, 'Class councils');
    await button(ada, 'All: Classes').click();
    await ada.getByLabel('Earliest period').selectOption('3');
    await button(ada, 'Propose sittings').click();
    await ada.getByText('2 sittings. Fewer are not possible.').waitFor();
    await look(ada, 'councils');
    await button(ada, 'Book 3 councils').click();
    await button(ada, 'Class council 7c').waitFor();
    await look(ada, 'meetings');

    await smtp.stop();
    await tab(ada, 'Invitations');
    await button(ada, 'Send invitations').click();
    await ada.getByText('ECONNREFUSED').waitFor();
    await look(ada, 'invitations');
    await button(ada, 'Cancel').click();
    await ada.getByText('Cancelled', { exact: true }).waitFor();
    await smtp.start();
    await ada.getByRole('checkbox', { name: /^Class council 7c/ }).waitFor();
    await ada.getByRole('checkbox', { name: 'All', exact: true }).uncheck();
    await ada.getByRole('checkbox', { name: /^Class council 6b/ }).check();
    await button(ada, 'Send invitations').click();
    await ada.getByText('Sent', { exact: true }).waitFor();
    expect(smtp.mails).toMatchObject([
      { to: 'kim@example.org', text: expect.stringContaining('Class council 6b') },
    ]);
    expect(smtp.mails[0].text).not.toContain('Staff meeting');

    // Publishing lists what lies on lessons, and offers a way out.
    await run(server, book, {
      kind: 'booking',
      title: 'Choir',
      date: MONDAY,
      period: 0,
      roomIds: ['R5a'],
      force: true,
    });
    await ada.goto(`${server.url}/schools/${SCHOOL}/timetable?dialog=publishing`);
    await ada.getByRole('row', { name: /Choir R5a may 5a/ }).waitFor();
    await look(ada, 'clashes');
    await button(ada, /^Lessons give way: Choir/).click();
    await ada.getByText('No coming booking clashes with weekly lessons.').waitFor();
    expect(errors).toEqual([]);
  },
);
