import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.js';
import { belfry } from '../support/program.js';

async function scheduled(slots) {
  const [file, out] = ['enrolments.csv', 'plan.csv'].map((name) => join(temporaryFolder(), name));
  writeFileSync(file, 'pupil,exam\nAnn,"Art, oral"\nAnn,Maths\nBob,Maths\n');
  const result = await belfry('exams', file, '--slots', `${slots}`, '--seconds', '0.6', '--out', out);
  return { ...result, plan: readFileSync(out, 'utf8') };
}

test('exams writes a slot from 1 for each exam, and reports the cost', async () => {
  const { code, stdout, plan } = await scheduled(2);
  expect(code).toBe(0);
  expect(stdout).toContain('2 exams of 2 pupils in 2 slots, 0 clashes, cost 8.0000');
  expect(plan).toMatch(/^exam,slot\n("Art, oral",1\nMaths,2|"Art, oral",2\nMaths,1)\n$/);
});

test('exams exits with 2, and says why, if a clash remains', async () => {
  expect(await scheduled(1)).toMatchObject({
    code: 2,
    stderr:
      'belfry: impossible: Ann has 2 exams, and so needs as many slots. Ann has Art, oral and Maths in slot 1.\n',
  });
});
