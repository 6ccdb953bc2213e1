import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { importFile } from '../../../src/formats/domain/import-file.js';
import { model } from '../../../src/model.js';
import { addDays } from '../../../src/school/domain/dates.js';
import { deriveCurriculum } from '../../../src/staffing/domain/curriculum.js';
import { occurrencesOn } from '../../../src/timetable/domain/occurrences.js';
import { need } from '../../support/needs.js';
import { newSchool, read } from '../../support/sample-files.js';
import { MONDAY } from '../../support/school.js';
import { planAhead } from '../../support/staffing.js';

test.for(['asc/ab-weeks-cp1250.xml', 'untis/vocational/GPU001.TXT'])(
  '%s goes through a plan into a new year and back, and its past stays',
  { timeout: 120_000 },
  async (path, context) => {
    const bytes = readFileSync(join(need(context, 'shared'), 'data', path));
    const school = newSchool();
    school.run(importFile(model), { file: await read({ [basename(path)]: bytes }), validFrom: MONDAY });
    school.run(deriveCurriculum, {});
    school.now = '2027-07-20T08:00:00.000Z';
    const taught = () =>
      [7, 8, 15].flatMap((days) =>
        occurrencesOn(school.state, addDays(MONDAY, days))
          .map(({ period, lesson: { course }, roomIds }) =>
            [period, course.subjectId, course.groupIds, course.teacherIds, roomIds].join(),
          )
          .sort(),
      );
    const [before, state] = [taught(), school.state];
    const { plan, takeOver } = planAhead(school);
    const events = takeOver({ early: true });
    expect(school.state.courses).toEqual(plan.state.courses);
    expect(before.length).toBeGreaterThan(200);
    expect(school.state.groups.size).toBeGreaterThan(state.groups.size);
    expect(taught()).toEqual(before);
    school.undo(events);
    expect([school.state.groups, school.state.courses]).toEqual([state.groups, state.courses]);
    expect(taught()).toEqual(before);
  },
);
