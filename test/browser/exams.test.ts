import { expect, test } from 'vitest';
import { ExamSchool } from '../scenarios/exams/exam-school.js';
import { barriers, button, openBrowser, pick } from '../support/browser.js';
import { TUESDAY } from '../support/cover.js';
import { SCHOOL, testServer } from '../support/server.js';

test(
  'a planner schedules an exam, covers the vacancies that it opens, and finds its invigilators on the display and in the statement',
  { timeout: 180_000 },
  async (context) => {
    const school = new ExamSchool()
      .timetable('5a', 'Tue', 'MAY ART KIM')
      .timetable('6b', 'Tue', 'KIM - LEE')
      .timetable('7c', 'Tue', '- ROE ROE')
      .room('R7c', { capacity: 30 })
      .group('5a', { size: 26 })
      .publish();
    const { open, errors } = await openBrowser(context);
    const server = await testServer(school);
    const admin = await server.member('Ada', 'admin');
    const base = `${server.url}/schools/${SCHOOL}`;
    const ada = await open(`${base}/exams?tab=seasons`, { as: admin });
    const dialog = ada.getByRole('dialog');
    const tab = (name) => ada.getByRole('tab', { name, exact: true }).click();
    async function look(name) {
      expect(await barriers(ada), name).toEqual([]);
    }
    async function finish(action, name) {
      await button(dialog, action).waitFor();
      await look(name);
      await button(dialog, action).click();
      await dialog.waitFor({ state: 'hidden' });
    }

    await button(ada, 'Add a season…').click();
    await dialog.getByLabel('Name').fill('Mocks');
    for (const end of ['From', 'Until']) await dialog.getByLabel(end, { exact: true }).fill(TUESDAY);
    await pick(ada, 'Rooms', 'R7c');
    await dialog.getByLabel('Name').click();
    await finish('Save', 'season');
    await ada.getByRole('link', { name: '0 of 0 have a date' }).click();

    await button(ada, 'Add an exam…').click();
    await pick(ada, 'Subject', 'kim');
    await pick(ada, 'Classes or courses', '5a');
    await dialog.getByLabel('Title').fill('Latin');
    await dialog.getByLabel('Length in periods').fill('2');
    await finish('Save', 'exam');
    await button(ada, 'Schedule the season…').click();
    await dialog.getByRole('row', { name: /^Latin 5a/ }).waitFor();
    await finish('Accept the proposal', 'proposal');
    await ada.getByRole('row', { name: /Latin 5a Tue, 3 Nov 2026 1–2 26 R7c 2 open/ }).waitFor();
    await look('list');
    await tab('Calendar');
    await ada.getByRole('row', { name: /^5a .* kim / }).waitFor();
    await look('calendar');

    // The course teacher is taken out of a lesson by hand. The optimiser finds the other.
    await tab('Invigilation');
    await button(ada, /^Choose invigilators for .* Period 1$/).click();
    await dialog.getByRole('row', { name: /^KIM 0 of .* teaches the course .* leaves a lesson/ }).waitFor();
    await finish('Assign KIM', 'picker');
    await button(ada, 'Plan the invigilation…').click();
    await dialog.getByRole('row', { name: /Period 2 ART own lesson lapses/ }).waitFor();
    await finish('Accept the proposal', 'invigilators');
    await ada.getByText('Every room has its invigilators.').waitFor();
    await look('invigilation');
    await tab('Rules');
    await ada.getByLabel('Days of notice').waitFor();
    await look('rules');

    // 6b has lost KIM, and 7c its room.
    await ada.goto(`${base}/cover?date=${TUESDAY}`);
    await ada.getByText('2 still open', { exact: true }).waitFor();
    await button(ada, 'Plan the day').click();
    await button(ada, 'Accept 2 decisions').click();
    await ada.getByText('Nothing is open.', { exact: true }).waitFor();

    server.clock.moment = `${TUESDAY}T06:00:00.000Z`;
    const { secret } = (await admin.post('/tokens', { name: 'Hall', role: 'display' })).body;
    const screen = await open(`${server.url}/display#${secret}`);
    await screen.getByRole('row', { name: /Latin.*KIM.*R7c/ }).waitFor();

    await ada.goto(`${base}/overtime?month=2026-11&teacher=KIM`);
    await dialog.getByRole('row', { name: /Invigilation.*Latin.*\+1/ }).waitFor();
    expect(errors).toEqual([]);
  },
);
