import { expect, test } from 'vitest';
import { coveredSchool, smtpServer, TUESDAY } from '../../support/publishing.js';
import { MONDAY } from '../../support/school.js';
import { testServer } from '../../support/server.js';

const PATIENT = { timeout: 20_000 };
const MEETING = {
  ...{ title: 'Open <day>', date: TUESDAY, period: 3, length: 2, displace: false, extra: false },
  ...{ teacherIds: ['KIM', 'LEE', 'MAY'], groupIds: [], roomIds: ['103'] },
};

async function setUp() {
  const smtp = await smtpServer();
  const ada = await (await testServer(coveredSchool(), { settings: smtp.settings })).member('Ada');
  const { id } = (await ada.post('/meetings', MEETING).expect(200)).body;
  const outbox = async () => (await ada.read('/mail')).mails;
  /** The mails that arrive from one run. */
  async function send(body = {}, route = '/mail/invitations') {
    await ada.post(route, body).expect(200);
    await expect
      .poll(async () => (await outbox()).map(({ status }) => status), PATIENT)
      .not.toContain('waiting');
    return smtp.mails.splice(0).sort((a, b) => a.to.localeCompare(b.to));
  }
  return { smtp, ada, id, outbox, send };
}

test('each teacher is invited once, and then told only of what changes for them', async () => {
  const { ada, id, send } = await setUp();
  const first = await send({ text: 'Bring ideas' });
  expect(first.map(({ to }) => to)).toEqual(['kim@example.org', 'lee@example.org']);
  expect(first[0].subject).toBe('Invitation: Open <day>, Tue, 3 Nov 2026');
  expect(first[0].text).toMatch(
    /Bring ideas\s+Invitation \| Tue, 3 Nov 2026 \| 10:30–12:05 \(4–5\) \| Open <day> \| 103/,
  );
  expect(first[0].html).not.toContain('<day>');
  expect(await ada.read('/mail/invitations')).toMatchObject({
    meetings: [{ id, name: 'Open <day> · Tue, 3 Nov 2026, period 4' }],
    invitees: [{ teacher: 'MAY', address: null, lines: [{ meetingId: id }] }],
  });
  expect((await ada.read('/mail/invitations?repeat=true')).invitees).toHaveLength(3);
  expect(await send()).toEqual([]);
  expect(await send({ repeat: true, meetingIds: ['other'] })).toEqual([]);
  expect((await send({ repeat: true, meetingIds: [id] }))[1].subject).toMatch(/^Reminder/);

  await ada
    .patch(`/meetings/${id}`, { from: MEETING, to: { ...MEETING, teacherIds: ['KIM'], roomIds: ['101'] } })
    .expect(200);
  expect((await send()).map(({ text }) => text)).toEqual([
    expect.stringMatching(/Changed.*103 → 101/),
    expect.stringMatching(/Cancelled.*Open/),
  ]);
  await ada.post('/meetings/cancel', { meetingIds: [id] }).expect(200);
  expect(await send()).toMatchObject([
    { to: 'kim@example.org', subject: 'Cancelled: Open <day>, Tue, 3 Nov 2026' },
  ]);
  expect(await send()).toEqual([]);
});

test.each([
  ['/mail/invitations', {}],
  ['/mail/changes', { date: MONDAY }],
])('a waiting mail from %s that is cancelled never goes out, and counts as not told', async (route, body) => {
  const { smtp, ada, outbox, send } = await setUp();
  await smtp.stop();
  await ada.post(route, body).expect(200);
  await expect.poll(async () => (await outbox()).every(({ error }) => !error), PATIENT).toBe(false);
  const [kim, lee] = await outbox();
  await ada.post('/mail/cancel', { id: kim.id }).expect(204);
  await expect.poll(async () => (await outbox())[0].error, PATIENT).toContain('ECONNREFUSED');
  await smtp.start();
  await ada.post('/mail/retry').expect(204);
  await expect
    .poll(async () => (await outbox()).map(({ status }) => status), PATIENT)
    .toEqual(['cancelled', 'sent']);
  expect(smtp.mails.splice(0).map(({ to }) => to)).toEqual(['lee@example.org']);
  expect((await ada.post('/mail/cancel', { id: lee.id }).expect(409)).body.code).toBe('mail-finished');
  await ada.post('/mail/cancel', { id: 'test-/00000009' }).expect(404);
  expect((await send(body, route)).map(({ to }) => to)).toEqual(['kim@example.org']);
});
