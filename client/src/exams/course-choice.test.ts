import { expect, test } from 'vitest';
import { offersFor } from './course-choice';

const ATOMS = new Map(
  Object.entries({
    girls: ['girls'],
    boys: ['boys'],
    '5a': ['girls', 'boys'],
    '5b': ['5b'],
    year: ['girls', 'boys', '5b'],
  }),
);

function course(what, id) {
  const [subjectId, groups, teacher = 'KIM'] = what.split(' ');
  return { id: `${id}`, subjectId, groupIds: groups.split(','), teacherIds: [teacher] };
}

const doubles = (courses, exams = []) =>
  offersFor(courses.map(course), exams.map(course), ATOMS).map(({ doubles }) => doubles);

test('a subject that is split over A and B weeks is offered once, with all its teachers', () => {
  expect(offersFor(['Ma 5a,5b KIM', 'Ma 5b,5a LEE', 'Art 5a'].map(course), [], ATOMS)).toMatchObject([
    { courseIds: ['0', '1'], teacherIds: ['KIM', 'LEE'], doubles: null },
    { courseIds: ['2'], doubles: null },
  ]);
});

test('a course whose pupils a larger one of the subject takes in would double their exam', () => {
  expect(doubles(['Ma girls', 'Ma 5a', 'PE girls', 'PE boys'])).toEqual(['course', null, null, null]);
  expect(doubles(['Ma 5b', 'Ma year'])).toEqual(['course', null]);
  expect(doubles(['Ma 5a,5b', 'Ma year'])).toEqual([null, 'course']);
});

test('so would a course that has its exam already', () => {
  expect(doubles(['Ma 5a', 'Ma 5b', 'Art 5a'], ['Ma 5a'])).toEqual(['exam', null, null]);
});
