import { expect, test } from 'vitest';
import { FET_TYPES } from '../../../src/formats/fet/constraint-types.js';
import { writeFiles } from '../../../src/formats/write-files.js';
import { kindNamed } from '../../../src/timetable/domain/rules/catalogue.js';
import { further, weightedCases } from '../../support/rule-cases.js';
import { addRule, classes, teachers } from '../../support/rule-steps.js';
import { MORNING, PLAN, smallSchool } from '../../support/school.js';

const WEIGHTED = weightedCases();

async function exported({ state }) {
  const { bundle, lost } = await writeFiles('fet', state, { timetableId: PLAN, now: MORNING });
  return { file: Buffer.from(bundle.bytes).toString(), lost: lost.map(({ en }) => en) };
}

const unknown = Object.keys(WEIGHTED).filter(
  (name) => name !== 'virtual-room' && !FET_TYPES.some(({ kind }) => kind.name === name),
);

test.for(unknown)('the FET export lists %s as lost', async (name) => {
  const [school, params, selectors] = WEIGHTED[name];
  const { lost } = await exported(school.rule(kindNamed(name), params, selectors));
  expect(lost).toContain(`the rule "${kindNamed(name).title.en}" (1)`);
});

test('a rule that FET knows, but not with that selector, is listed as lost', async () => {
  const school = smallSchool();
  addRule(school, 'max-periods-daily', { periods: 2 }, { ...teachers(), lessons: { perSubject: true } });
  expect((await exported(school)).lost).toContain('the rule "Most periods a day" (1)');
});

test.for([
  [{ lessons: { perCourse: true } }, [2, 2]],
  [{ ...classes(), lessons: { perPerson: true } }, [4, 2]],
])('a rule with %j becomes one constraint for each set', async ([more, sizes]) => {
  const school = further(further(smallSchool(), 'ma5a', 'ma2'), 'en6b', 'en2');
  addRule(school, 'min-days-apart', { days: 1 }, more);
  const counts = (await exported(school)).file.matchAll(/<Number_of_Activities>(\d+)/g);
  expect([...counts].map(([, count]) => Number(count))).toEqual(sizes);
});
