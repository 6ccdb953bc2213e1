import type { Id } from '../../events/domain/event.js';
import { listed } from '../../events/domain/text.js';
import type { Pupil, SchoolState, Teacher } from './school.js';

/** Stands for an erased person or a removed record, in every language. */
export const NAMELESS = '…';

export const detailsOf = (person: Teacher | Pupil | undefined): { code: string; name: string } =>
  person?.personal.details ?? { code: NAMELESS, name: NAMELESS };

export const teacherCode = (school: SchoolState, id: Id): string => detailsOf(school.teachers.get(id)).code;

export const codeOf = (records: Map<Id, { code: string }>, id: Id): string =>
  records.get(id)?.code ?? NAMELESS;

export const codesOf = (records: Map<Id, { code: string }>, ids: readonly Id[]): string =>
  listed(ids.map((id) => codeOf(records, id)));

/** "Maths 7b". */
export const teachingName = (school: SchoolState, what: { subjectId: Id; groupIds: Id[] }): string =>
  `${codeOf(school.subjects, what.subjectId)} ${codesOf(school.groups, what.groupIds)}`.trim();
