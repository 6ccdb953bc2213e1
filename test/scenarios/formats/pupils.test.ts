import { expect, test } from 'vitest';
import { choicesOf } from '../../../src/options/domain/options.js';
import { codeOf } from '../../../src/school/domain/names.js';
import { ASC, load, read, schoolFrom, UNTIS_XML } from '../../support/sample-files.js';

const pupilsOf = ({ state }) =>
  [...state.pupils.values()].map(({ id, personal: { details }, groupIds }) => [
    details.code,
    details.name,
    groupIds.map((each) => codeOf(state.groups, each)),
    choicesOf(state, id).map(({ subjectId }) => codeOf(state.subjects, subjectId)),
  ]);

test("Untis's XML brings its pupils, with their classes", async () => {
  const pupil = `<student id="ST_P1"><forename>Ada</forename><surname>Berg</surname><student_class id="CL_FOT 11B"/></student>`;
  const files = { 'untis.xml': UNTIS_XML.replace('<lessons>', `<students>${pupil}</students><lessons>`) };
  const school = await schoolFrom(files);
  expect(pupilsOf(school)).toEqual([['P1', 'Ada Berg', ['FOT 11B'], []]]);
  expect(await load(school, files)).toEqual([]);
});

test("aSc's XML brings its pupils, with their parts and choices, whatever their ids are next time", async () => {
  const lists = `<students>
<student id="*7" classid="c1" name="Berg Ada" firstname="Ada" lastname="Berg"/><student id="*8" classid="c1" name="Jo Park"/>
<student id="*9" classid="" name="Left School"/></students>
<studentsubjects><studentsubject studentid="*7" subjectid="s2"/></studentsubjects>`;
  const xml = ASC.replace('<lessons>', `${lists}<lessons>`).replace(
    'name="Girls"',
    'name="Girls" studentids="*7"',
  );
  const school = await schoolFrom({ xml });
  expect(pupilsOf(school)).toEqual([
    ['Ada Berg', 'Ada Berg', ['5a', '5a Girls'], ['Art']],
    ['Jo Park', 'Jo Park', ['5a'], []],
  ]);
  expect((await read({ xml })).warnings[0].en).toContain('pupils without a name or a class (1)');
  expect(await load(school, { xml: xml.replaceAll('*7', '*1') })).toEqual([]);
});
