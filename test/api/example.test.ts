import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ROOT } from '../support/needs.js';
import { MONDAY, smallSchool } from '../support/school.js';
import { testServer } from '../support/server.js';

test("the manual's example sends a command, hears of it, and takes it back", async () => {
  const server = await testServer(smallSchool());
  const admin = await server.member('Ada', 'admin');
  const { secret } = (await admin.post('/tokens', { name: 'Example', role: 'planner' })).body;
  const [{ code }] = (await admin.read('')).teachers;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['docs/examples/absence.js', server.url, code, MONDAY],
    { cwd: ROOT, env: { BELFRY_TOKEN: secret } },
  );
  expect(stdout.trim().split('\n')).toEqual([
    expect.stringMatching(/^Revision 2 changed: absence/),
    `Absent: ${code}`,
    expect.stringMatching(/^Revision 3 changed: absence/),
    'Absent: nobody',
  ]);
});
