import { expect, test } from 'vitest';
import { smallSchool } from '../support/school.js';
import { testServer } from '../support/server.js';

test('Belfry-As-Of takes only a whole moment with its time zone', async () => {
  const ada = await (await testServer(smallSchool())).member('Ada');
  const answer = (moment) => ada.get('').set('Belfry-As-Of', moment);
  for (const moment of ['1', '2030-12-21', '2030-12-21T07:30', '2030-02-30T07:30:00Z']) {
    expect((await answer(moment)).body, moment).toMatchObject({ status: 400, field: 'Belfry-As-Of' });
  }
  await answer('2030-12-21T07:30:00+01:00').expect(200);
});

test('in the past, today is the day that it was then, and the future stays the present', async () => {
  const server = await testServer(smallSchool().publish());
  server.clock.moment = '2026-12-08T09:00:00Z';
  const ada = await server.member('Ada');
  const then = async (path, moment) => (await ada.get(path).set('Belfry-As-Of', moment).expect(200)).body;
  expect((await then('', '2026-11-03T23:30:00Z')).today).toBe('2026-11-04');
  expect((await ada.read('?asOf=2026-11-03T09:00:00Z')).today).toBe('2026-11-03');
  expect((await then('', '2030-01-01T09:00:00Z')).today).toBe('2026-12-08');
  expect((await then('/display', '2026-11-03T07:00:00Z')).days[0].date).toBe('2026-11-03');
  expect((await ada.read('/overtime/2026-11')).closable).toBe(true);
  expect((await then('/overtime/2026-11', '2026-11-20T09:00:00Z')).closable).toBe(false);
});
