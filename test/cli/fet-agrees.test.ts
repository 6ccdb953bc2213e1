import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../src/solver/random.js';
import { runFet } from '../support/fet.js';
import { fetDocument, named } from '../support/fet-file.js';
import { temporaryFolder } from '../support/folders.js';
import { fetExample } from '../support/needs.js';
import { belfry } from '../support/program.js';

const SLOW = { timeout: 180_000 };
const costIn = ({ stdout }) => Number(/soft cost ([\d.]+)$/m.exec(stdout)[1]);

test.for(['primaria.fet', 'Lom_high_school_2007-2008.fet', 'Brazil/1/Brazil.fet', 'SPAIN_20-21-locked.fet'])(
  'FET accepts the timetable that Belfry makes for %s',
  SLOW,
  async (name, context) => {
    const out = join(temporaryFolder(), 'out.fet');
    const solved = await belfry(
      'solve',
      fetExample(context, name),
      '--out',
      out,
      '--first',
      '--threads',
      '1',
      '--seconds',
      '120',
    );
    expect(solved).toMatchObject({ code: 0 });
    expect(runFet(context, readFileSync(out))).toMatchObject({ accepted: true });
  },
);

test(
  'a breach that FET would have to draw for in six subgroups at once is avoided',
  SLOW,
  async (context) => {
    const ids = [1, 2, 3, 4];
    const school = {
      Days_List: { Number_of_Days: 2, Day: named('Mon', 'Tue') },
      Hours_List: { Number_of_Hours: 4, Hour: named('1', '2', '3', '4') },
      Subjects_List: { Subject: named('Maths') },
      Students_List: { Year: { Name: '5', Group: named(...'abcdef') } },
      Activities_List: {
        Activity: ids.map((Id) => ({
          Subject: 'Maths',
          Students: '5',
          Duration: 1,
          Total_Duration: 1,
          Id,
          Activity_Group_Id: 0,
        })),
      },
    };
    // The light wish for Monday draws a first timetable into the heavy breach.
    const monday = ids.map((hour) => ({ Preferred_Day: 'Mon', Preferred_Hour: hour }));
    const time = [
      ['StudentsMaxHoursDaily', { Weight_Percentage: 98, Maximum_Hours_Daily: 3 }],
      [
        'ActivitiesPreferredTimeSlots',
        { Weight_Percentage: 50, Number_of_Preferred_Time_Slots: 4, Preferred_Time_Slot: monday },
      ],
    ];
    const [file, out] = ['in.fet', 'out.fet'].map((name) => join(temporaryFolder(), name));
    writeFileSync(file, fetDocument(school, time, []));
    const solved = await belfry('solve', file, '--out', out, '--first', '--threads', '1');
    expect([solved.code, solved.stderr, costIn(solved)]).toEqual([0, '', 0.5]);
    expect(runFet(context, readFileSync(out))).toMatchObject({ accepted: true, soft: 0.5 });
  },
);

test(
  "check agrees with FET on FET's own timetable, and on copies with two starts swapped",
  SLOW,
  async (context) => {
    const path = join(temporaryFolder(), 'timetable.fet');
    const check = (content) => (writeFileSync(path, content), belfry('check', path));
    const { timetable, soft } = runFet(context, readFileSync(fetExample(context, 'EEBLJ-Noturno.fet')));
    const own = await check(timetable);
    expect([own.code, costIn(own)]).toEqual([0, soft]);

    const START =
      /<Preferred_Day>[^<]*<\/Preferred_Day>\s*<Preferred_Hour>[^<]*<\/Preferred_Hour>(?=\s*<Permanently)/g;
    const [starts, random, codes] = [timetable.match(START), new Random(1), new Set()];
    for (let round = 0; round < 6; round++) {
      // Neighbours in the file are often lessons of one class, so that some swaps do no harm.
      const first = random.below(starts.length - 1);
      const swapped = starts.toSpliced(first, 2, starts[first + 1], starts[first]);
      const damaged = timetable.replace(START, () => swapped.shift());
      const { code } = await check(damaged);
      expect(runFet(context, damaged, code === 0 ? 30 : 1).accepted).toBe(code === 0);
      codes.add(code);
    }
    expect(codes).toEqual(new Set([0, 2]));
  },
);

test(
  'a school that counting proves impossible is given up at once, with the reason',
  SLOW,
  async (context) => {
    const out = join(temporaryFolder(), 'out.fet');
    const { code, stderr } = await belfry(
      'solve',
      fetExample(context, 'ACHILES-MANHA.fet'),
      '--out',
      out,
      '--threads',
      '2',
      '--seconds',
      '3600',
    );
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining('impossible: Matemática 8A has 6 lessons and 2 open days'),
    ]);
  },
);
