// No format knows which pupil takes which option course, and FET knows no divisions. The school does, and must not forget.
import { expect, test } from 'vitest';
import { pairs } from '../../../src/events/domain/collections.js';
import { sharePupils } from '../../../src/timetable/domain/plan.js';
import { runFet } from '../../support/fet.js';
import { OptionsSchool } from '../../support/options.js';
import { exported, load, newestLayout, schoolFrom } from '../../support/sample-files.js';

/** Everyone in 11b takes chemistry. 11a is divided too, and both classes are in a year. */
function year() {
  const school = new OptionsSchool('A B').courses('Bio1 A KIM, Ch1 A LEE, Art1 B MAY, Bio2 B KIM');
  for (const id of ['girls', 'boys'])
    school.group(id, { kind: 'part', partOf: { classId: '11a', division: 'sport' } });
  school.pupil('Ada', 'Bio1, Art1', '11a girls').pupil('Bo', 'Bio2', '11a boys').pupil('Cy', 'Ch1', '11b');
  school.lesson('ma11a', 'Ma 11a MÜL').lesson('ma11b', 'Ma 11b MÜL').lesson('pe', 'PE boys MÜL');
  school.apply();
  school.move(school.lessonOf('Bio1'), 'Mon 1');
  school.move(school.lessonOf('Art1'), 'Tue 1');
  return school;
}

function clashesOf(school) {
  const codes = ({ course }) => course.groupIds.map((id) => school.state.groups.get(id).code).join();
  const clashing = [...pairs(newestLayout(school).plan.all)].filter(([a, b]) => sharePupils(a, b));
  return new Set(clashing.map((pair) => pair.map(codes).sort().join(' and ')));
}

test('in FET, an option course clashes with the lessons of its own pupils, and with no others', async (context) => {
  const school = year();
  const { files } = await exported(school, 'fet');
  expect(clashesOf(school)).toContain('11b and Ch1 (Y11)');
  expect(clashesOf(await schoolFrom(files))).toEqual(clashesOf(school));
  expect(runFet(context, Object.values(files)[0])).toMatchObject({ accepted: true });
});

test.for(['fet', 'asc', 'untis', 'xlsx'])(
  "reading the school's own %s export leaves its option courses and divisions as they are",
  async (format) => {
    const school = year();
    const [before, taught] = [
      school.state.groups,
      ({ courses }) => [...courses.values()].map(({ id, groupIds }) => [id, groupIds]),
    ];
    const courses = taught(school.state);
    await load(school, (await exported(school, format)).files);
    expect(school.state.groups).toEqual(before);
    expect(taught(school.state)).toEqual(courses);
  },
);
