import { range } from '../events/domain/collections.js';
import { acceptBlocking } from '../options/domain/arranging.js';
import { demandOf, setCourseCounts } from '../options/domain/demand.js';
import { coursesOf, type ChoiceRule, type Wish } from '../options/domain/options.js';
import { basisOf, pose } from '../options/domain/posed.js';
import { editPupils } from '../options/domain/pupil-edits.js';
import { editOptionCourses, editYears } from '../options/domain/year-edits.js';
import { searchBlocking } from '../options/search/search.js';
import { Random } from '../solver/random.js';
import type { Author } from './author.js';

const CLASSES = ['11a', '11b', '11c', '11d'];
const FIRST_NAMES =
  'Aylin Ben Cleo Dario Elif Finn Gina Hamza Isa Jule Kian Lotte Milan Nele Oskar Pia Quentin'.split(' ');
const SURNAMES =
  'Aydin Brandt Costa Dietz Eriksen Fischer Gruber Hoang Ivanov Jansen Krause Lindner Moreau'.split(' ');
/** A pupil takes one subject of each list. The first two are advanced. */
const LISTS = ['Ma En De', 'Bi Ph Hi', 'Ma En De', 'Ma En De', 'Bi Ch Ph IT', 'Hi Ge Po', 'Ar Mu Fr La'];

/** Year 11 has chosen its courses for next year. They are in blocks, but not yet in the timetable. */
export async function addOptions(author: Author): Promise<void> {
  const idIn = (table: 'groups' | 'subjects', code: string): string =>
    [...author.state[table].values()].find((each) => each.code === code)!.id;
  const random = new Random(11);
  const groupIds = CLASSES.map((code) => idIn('groups', code));
  const choose = (): Wish[] => {
    const taken: string[] = [];
    for (const list of LISTS)
      taken.push(random.pick(list.split(' ').filter((code) => !taken.includes(code))));
    return taken.map((code, index) => ({
      subjectId: idIn('subjects', code),
      level: index < 2 ? 'advanced' : 'basic',
      status: index < 2 ? 'exam' : index < 4 ? 'written' : 'oral',
    }));
  };
  const add = range(25 * CLASSES.length).map((index) => ({
    code: `S${1101 + index}`,
    name: `${FIRST_NAMES[index % FIRST_NAMES.length]} ${SURNAMES[index % SURNAMES.length]}`,
    groupIds: [groupIds[index % groupIds.length]!],
    choices: choose(),
  }));
  await author.run('options-pupils', editPupils, { add });

  const rule = (name: string, codes: string[], more: Partial<ChoiceRule>): ChoiceRule => ({
    ...{ name, level: null, status: null, least: 1, most: null, ...more },
    subjectIds: codes.map((code) => idIn('subjects', code)),
  });
  const rules = [
    rule('Two advanced courses', [], { level: 'advanced', least: 2, most: 2 }),
    rule('A natural science', ['Bi', 'Ch', 'Ph'], {}),
  ];
  await author.run('options-year', editYears, { add: [{ name: 'Upper school', groupIds, rules }] });
  const [yearId] = [...author.state.optionYears.keys()] as [string];
  const demand = demandOf(author.state, pose(author.state, yearId));
  const counts = demand.map((each) => ({ ...each, from: each.courses, to: each.proposed }));
  await author.run('options-counts', setCourseCounts, { yearId, counts });

  const change = coursesOf(author.state, yearId).map(({ id, subjectId, teacherIds }, index) => {
    const qualified = [...author.state.teachers.values()].filter(({ subjectIds }) =>
      subjectIds.includes(subjectId),
    );
    return { id, from: { teacherIds }, to: { teacherIds: [qualified[index % qualified.length]!.id] } };
  });
  await author.run('options-teachers', editOptionCourses, { change });
  const posed = pose(author.state, yearId);
  const { blocks, seats } = searchBlocking(posed.problem, { seconds: 0.4, seed: 1, gently: false });
  await author.run('options-blocking', acceptBlocking, { yearId, basis: basisOf(posed), blocks, seats });
}
