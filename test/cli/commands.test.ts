import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fetFile, pinnedAt } from '../support/fet-file.js';
import { temporaryFolder } from '../support/folders.js';
import { belfry } from '../support/program.js';

function saved(content) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'school.fet'), content);
  return { folder, file: join(folder, 'school.fet'), out: join(folder, 'out.fet') };
}

test('solve writes a file with every placement pinned, which inspect and check then read', async () => {
  const { file, out } = saved(
    fetFile({ space: [['SubjectPreferredRoom', { Subject: 'Art', Room: 'R&amp;1' }]] }),
  );
  expect((await belfry('check', file)).code).toBe(2);
  expect(await belfry('solve', file, '--out', out, '--first')).toMatchObject({ code: 0, stderr: '' });
  expect(readFileSync(out, 'utf8')).toMatch(/<Activity_Id>3<\/Activity_Id>\s*<Room>R&amp;1</);
  expect(JSON.parse((await belfry('inspect', out, '--json')).stdout)).toEqual({
    format: 'fet',
    teachers: 2,
    rooms: 2,
    lessons: 3,
    teacherPeriods: 4,
    unsupported: [],
    warnings: [],
  });
  expect(await belfry('check', out)).toMatchObject({
    code: 0,
    stdout: '3 of 3 lessons placed, 0 hard faults, soft cost 0\n',
  });
});

test.for([
  ['a hard rule was ignored', { time: [['MoonPhase']] }, 'ConstraintMoonPhase'],
  ['a lesson found no place', { activities: Array(7).fill({}) }, '1 lesson found no place'],
])('solve exits with 2 if %s', async ([, options, reason]) => {
  const { file, out } = saved(fetFile(options));
  expect(await belfry('solve', file, '--out', out, '--seconds', '0.3')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(reason),
  });
});

test('solve --relax finishes, lists each broken rule, and still exits with 2', async () => {
  const time = [['TeachersMaxHoursDaily', { Maximum_Hours_Daily: 2 }]];
  const { file, out } = saved(fetFile({ activities: Array(6).fill({}), time }));
  const { code, stdout, stderr } = await belfry(
    'solve',
    file,
    '--out',
    out,
    '--relax',
    '--seconds',
    '0.5',
    '--threads',
    '1',
  );
  expect([code, stdout]).toEqual([2, expect.stringContaining('6 of 6 lessons placed, 2 hard faults')]);
  expect(stderr.match(/broken: Müller has more than 2 periods on \w+/g)).toHaveLength(2);
});

test('check names the lessons at fault', async () => {
  const { file } = saved(
    fetFile({
      activities: [{}, { Students: '5b' }],
      time: [1, 2].map((id) => pinnedAt(id, 'Monday', '08:00')),
    }),
  );
  const { code, stdout } = await belfry('check', file);
  expect([code, stdout.split('\n')[0]]).toEqual([
    2,
    'hard: Müller already teaches Maths 5b then. [activity 1 at Monday 08:00; activity 2 at Monday 08:00]',
  ]);
});

test('import creates a school and then finds it unchanged; a broken file stores nothing', async () => {
  const { folder, file } = saved(fetFile());
  const data = join(folder, 'data');
  expect((await belfry('import', file, saved('<fet>').file, '--data', data)).code).toBe(1);
  expect(existsSync(data) ? readdirSync(data) : []).toEqual([]);
  expect((await belfry('import', file, '--data', data)).stdout).toMatch(/^Schule Müllheim \(\w+\) created/);
  expect((await belfry('import', file, '--data', data)).stdout).toMatch(/^Schule Müllheim \(\w+\) unchanged/);
});

test.for([
  [['inspect', 'nowhere.fet'], 'nowhere.fet: no such file'],
  [['inspect', 'LICENSE'], 'not a format that Belfry reads'],
  [['solve', 'x.fet', '--out', 'y.fet', '--seconds', 'soon'], '--seconds'],
  [['serve', '--port', '70000'], '--port'],
  [['dance'], 'unknown command'],
])('belfry %j fails with one clear line', async ([args, cause]) => {
  const { code, stderr } = await belfry(...args);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^belfry: [^\n]+\n$/)]);
  expect(stderr).toContain(cause);
});

test.for([
  [99.99, 0],
  [99.9999, 2],
])(
  'a pinned breach of a weight of %d percent gives exit code %d, by how long FET would take to load it',
  async ([weight, code]) => {
    const apart = {
      Weight_Percentage: weight,
      Consecutive_If_Same_Day: false,
      Number_of_Activities: 2,
      Activity_Id: [1, 2],
      MinDays: 1,
    };
    const time = [
      pinnedAt(1, 'Monday', '08:00'),
      pinnedAt(2, 'Monday', '09:00'),
      ['MinDaysBetweenActivities', apart],
    ];
    const { file, out } = saved(fetFile({ time }));
    const solved = await belfry('solve', file, '--out', out, '--first', '--threads', '1');
    expect([solved.code, solved.stderr.includes('FET is unlikely to load')]).toEqual([code, code === 2]);
    expect(solved.stdout).toContain('3 of 3 lessons placed, 0 hard faults');
  },
);
