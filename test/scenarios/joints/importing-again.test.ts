import { expect, test } from 'vitest';
import { ownerOf, personalParts } from '../../../src/events/domain/personal.js';
import { recordErasure } from '../../../src/history/domain/privacy.js';
import { exported, load } from '../../support/sample-files.js';
import { startingSchool } from './random-school.js';

async function importOwn(school, format, more = {}) {
  const { files } = await exported(school, format, { timetableId: 'plan', ...more });
  return (await load(school, files, { confirmed: true })).map(({ type }) => type);
}

test('its own Untis files leave a cover that was given before its class was marked absent', async () => {
  const school = startingSchool();
  const date = '2026-11-24';
  const vacancy = school.vacancies(date).find(({ lessonId }) => lessonId.startsWith('5a'));
  school.decide('cover', vacancy, { substituteId: 'ROS' });
  school.now = '2026-11-25T06:00:00.000Z';
  school.absent({ groupIds: ['5a'] }, { from: date, to: date });
  const [decisions, ledger] = [school.state.decisions.get(date), school.ledger()];
  expect(decisions).toHaveLength(1);
  await importOwn(school, 'untis', { from: date, to: date });
  expect([school.state.decisions.get(date), school.ledger()]).toEqual([decisions, ledger]);
});

test.each(['fet', 'untis', 'asc', 'xlsx'])(
  'its own %s file knows two erased teachers again',
  async (format) => {
    const school = startingSchool();
    for (const id of ['KIM', 'LEE']) {
      const keys = personalParts(school.events).flatMap(({ $person }) =>
        ownerOf($person) === id ? $person : [],
      );
      school.run(recordErasure, { personIds: [id], keys });
    }
    const staffing = () =>
      [...school.state.courses.values()].map(({ id, teacherIds }) => `${id} ${teacherIds}`);
    const [teachers, before] = [school.state.teachers, staffing()];
    await importOwn(school, format);
    expect([school.state.teachers, staffing()]).toEqual([teachers, before]);
  },
);
