import { groupBy } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import type { Xml } from '../xml.js';
import type { AscFile } from './asc-file.js';

/** aSc's ids may change with each export, so a pupil is known by name and class. */
export function readPupils(asc: AscFile): void {
  const { draft } = asc;
  const byPupil = (list: string, item: string, attribute: string): Map<string, Xml[]> =>
    groupBy(asc.all(list, item), (each) =>
      asc
        .value(each, attribute)
        .list(',')
        .map(({ written }) => written),
    );
  const groups = byPupil('groups', 'group', 'studentids');
  const chosen = byPupil('studentsubjects', 'studentsubject', 'studentid');

  const all = asc.all('students', 'student');
  for (const each of all) {
    const id = asc.value(each, 'id').written;
    const name =
      `${asc.value(each, 'firstname').name} ${asc.value(each, 'lastname').name}`.trim() ||
      asc.value(each, 'name').name;
    const [classId] = asc.named(each, 'class');
    if (!name || !classId) continue;
    const parts = groups
      .get(id)
      ?.flatMap((group) => asc.idOf(group) ?? [])
      .filter((groupId) => groupId !== classId);
    const choices = chosen
      .get(id)
      ?.flatMap((choice) => asc.named(choice, 'subject'))
      .map((subjectId) => ({ written: draft.school.subjects.get(subjectId)!.code }));
    draft.pupil({ code: '', name, classId, groupIds: parts?.length ? parts : undefined, choices });
  }
  draft.dialogue.leftOut(
    all.length - draft.pupils.length,
    text('pupils without a name or a class', 'Lernende ohne Namen oder Klasse'),
    asc.document.name,
  );
}
