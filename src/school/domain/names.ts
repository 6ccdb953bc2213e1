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

/** The group of an option course is called like "Ma+ 2 (Year 11)": after its subject, with its year in brackets. */
function optionGroupIn(subject: string, groups: string): [course: string, year: string] | null {
  const named = subject && groups.startsWith(subject);
  const parts = named && /^([+ _\d-][^(),]*)? \(([^()]+)\)$/.exec(groups.slice(subject.length));
  return parts ? [subject + (parts[1] ?? ''), parts[2]!] : null;
}

/** A lesson's heading and whom it is for, with no subject twice: "Ma" for "7b", but "Ma+ 2" for "Year 11". */
export const captionOf = (subject: string, groups: string): [heading: string, whom: string] =>
  optionGroupIn(subject, groups) ?? [subject, groups];

/** The same in one line: "Ma 7b", but "Ma+ 2 (Year 11)". */
export const captionLine = (subject: string, groups: string): string =>
  optionGroupIn(subject, groups) ? groups : `${subject} ${groups}`.trim();

/** "Maths 7b". */
export const teachingName = (school: SchoolState, what: { subjectId: Id; groupIds: Id[] }): string =>
  captionLine(codeOf(school.subjects, what.subjectId), codesOf(school.groups, what.groupIds));
