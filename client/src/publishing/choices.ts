import type { TargetKind } from '../../../src/publishing/domain/targets';
import { defineTexts } from '../i18n/texts';
import type { School } from '../school/school';

// What the planners' pages of this folder offer to choose from.

export const useChoiceNames = defineTexts({
  public: ['Everyone', 'Öffentlich'],
  pupils: ['Pupils and staff', 'Lernende und Kollegium'],
  staff: ['Staff', 'Kollegium'],
  period: ['By period', 'Nach Stunde'],
  class: ['By class', 'Nach Klasse'],
  teacher: ['By teacher', 'Nach Lehrkraft'],
});

export const named = <T extends string>(
  values: readonly T[],
  nameOf: (value: T) => string,
): { value: T; label: string }[] => values.map((value) => ({ value, label: nameOf(value) }));

export const listed = (
  records: readonly { id?: string; name: string }[] = [],
): { value: string; label: string }[] => records.map(({ id, name }) => ({ value: id!, label: name }));

export const recordsOf = (school: School, kind: TargetKind): { id: string; code: string; name: string }[] =>
  ({ class: school.groups, teacher: school.teachers, room: school.rooms, subject: school.subjects })[kind];
