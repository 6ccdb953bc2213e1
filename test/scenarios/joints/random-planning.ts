import { deepStrictEqual, ok } from 'node:assert';
import { ownerOf, personalParts } from '../../../src/events/domain/personal.js';
import { importFile } from '../../../src/formats/domain/import-file.js';
import { recordErasure } from '../../../src/history/domain/privacy.js';
import { model } from '../../../src/model.js';
import { moveCourse, seatPupil } from '../../../src/options/domain/arranging.js';
import { choicesOf } from '../../../src/options/domain/options.js';
import { editPupils, pupilFields } from '../../../src/options/domain/pupil-edits.js';
import { timetableOptions } from '../../../src/options/domain/timetabling.js';
import { editOptionCourses } from '../../../src/options/domain/year-edits.js';
import { beginYear } from '../../../src/rollover/domain/begin-year.js';
import { takeOverPlan } from '../../../src/rollover/domain/plan/take-over.js';
import { consolidateTerm } from '../../../src/staffing/domain/accounts.js';
import { assignBelow, assignTeachers } from '../../../src/staffing/domain/assign.js';
import { editPartTime } from '../../../src/staffing/domain/contracts.js';
import { deriveCurriculum, generateCourses } from '../../../src/staffing/domain/curriculum.js';
import { editAdjustments } from '../../../src/staffing/domain/tables.js';
import { carryOver, setYearStart } from '../../../src/statistics/domain/commands.js';
import { yearRows } from '../../../src/statistics/domain/statements.js';
import { timetableOn } from '../../../src/timetable/domain/occurrences.js';
import { exported, read } from '../../support/sample-files.js';
import { newYear, planAhead } from '../../support/staffing.js';
import { changing, CLASSES, DATES, MONTHS, NEVER, step, surnameOf, TEACHERS, YEAR } from './random-school.js';

const fromToday = (dice, command, input) => step(command, input, dice.school.clock.date);

async function exportOf({ school }, format) {
  const { files } = await exported(school, format, {
    timetableId: timetableOn(school.state, school.clock.date)?.id,
  });
  return read(files);
}

const IMPORTS = {
  /** A file that says what the school has changes no load and no past day. */
  async reimport(dice) {
    const format = dice.pick(['fet', 'untis', 'asc', 'xlsx']);
    return step(importFile(model), { file: await exportOf(dice, format) }, NEVER);
  },
  async saveFile(dice) {
    dice.school.files.push(await exportOf(dice, dice.pick(['fet', 'asc', 'xlsx'])));
    return null;
  },
  importOlder(dice) {
    const validFrom = dice.pick([undefined, ...DATES.filter((date) => date >= dice.school.clock.date)]);
    return fromToday(dice, importFile(model), { file: dice.pick(dice.school.files), validFrom });
  },
};

const STAFFING = {
  assign(dice) {
    const { id, teacherIds } = dice.record('courses');
    const changes = [{ courseId: id, from: teacherIds, to: dice.some(TEACHERS) }];
    return fromToday(dice, assignTeachers, { changes, anyway: true });
  },
  assignClass: (dice) =>
    fromToday(dice, assignBelow, {
      classId: dice.pick(CLASSES),
      teacherId: dice.teacher(),
      replace: true,
      anyway: true,
    }),
  curriculum: (dice) =>
    dice.flag() ? step(deriveCurriculum, {}, NEVER) : fromToday(dice, generateCourses, {}),
  partTime: (dice) =>
    step(
      editPartTime,
      { add: [{ teacherId: dice.teacher(), from: dice.pick(MONTHS), periods: '2' }] },
      NEVER,
    ),
  reduce: (dice) =>
    step(editAdjustments, { add: [{ teacherId: dice.teacher(), amount: '1', why: 'Library' }] }, NEVER),
  consolidate: (dice) =>
    step(consolidateTerm, { termId: dice.record('staffingTerms').id, early: true }, NEVER),
};

const OPTIONS = {
  seat(dice) {
    const [{ id: pupilId }, { id: to, subjectId }] = [dice.record('pupils'), dice.record('optionCourses')];
    const from =
      choicesOf(dice.state, pupilId).find((each) => each.subjectId === subjectId)?.courseId ?? null;
    return fromToday(dice, seatPupil, { pupilId, subjectId, from, to: dice.pick([to, to, null]) });
  },
  reblock(dice) {
    const { id, blockId } = dice.record('optionCourses');
    return step(moveCourse, { courseId: id, from: blockId, to: dice.pick(['A', 'B', null]) }, NEVER);
  },
  restaffOption: (dice) =>
    changing(
      editOptionCourses,
      dice.record('optionCourses'),
      { teacherIds: [dice.teacher()] },
      dice.school.clock.date,
    ),
  timetableOptions: (dice) => fromToday(dice, timetableOptions, { yearId: YEAR }),
  changeClass(dice) {
    const pupil = dice.record('pupils');
    const seen = { id: pupil.id, ...pupilFields(pupil, dice.state) };
    return changing(editPupils, seen, { groupIds: [dice.pick(CLASSES)] }, dice.school.clock.date);
  },
  removePupil: (dice) => fromToday(dice, editPupils, { remove: [dice.record('pupils').id] }),
};

const nextYear = (dice) => ({
  to: { '5a': dice.pick(['6b', '6a']), '6b': dice.pick([null, '7b']) },
  intake: dice.some([{ code: '5a', size: 20 }]),
  keepTeachers: dice.flag(),
  leavingTeacherIds: dice.some(TEACHERS),
});

const YEARS = {
  beginYear: (dice) => fromToday(dice, beginYear, { ...newYear(dice.school, nextYear(dice)), early: true }),
  planAhead(dice) {
    dice.school.planned = planAhead(dice.school, nextYear(dice));
    return null;
  },
  takeOver(dice) {
    const { base, plan } = dice.pick([dice.school.planned ?? []].flat());
    return fromToday(dice, takeOverPlan, { base, plan: dice.school.readable(plan.state), early: true });
  },
  yearStart: (dice) => step(setYearStart, dice.pick([8, 12]), NEVER),
  carryOver: () => ({
    ...step(carryOver, MONTHS[0], NEVER),
    check(_, after) {
      const { months, rows } = yearRows(after, MONTHS[0]);
      const next = yearRows(after, `${Number(months[0].slice(0, 4)) + 1}${months[0].slice(4)}`).rows;
      deepStrictEqual(
        next.map(({ opening }) => opening),
        rows.map(({ total }) => total),
        'A year opens with the total of the last',
      );
    },
  }),
};

const PRIVACY = {
  erase(dice) {
    const { id } = dice.record(
      dice.pick(['teachers', 'teachers', 'pupils']),
      ({ personal }) => personal.details,
    );
    const keys = personalParts(dice.school.events)
      .map(({ $person }) => $person)
      .filter((key) => ownerOf(key) === id);
    return {
      ...step(recordErasure, { personIds: [id], keys }, NEVER),
      check: () =>
        ok(
          !JSON.stringify(dice.school.events).includes(surnameOf(id)),
          'An erased name is nowhere in the log',
        ),
    };
  },
};

/** The commands by which a year is planned, begun and forgotten. */
export const PLANNING = { ...IMPORTS, ...STAFFING, ...OPTIONS, ...YEARS, ...PRIVACY };
