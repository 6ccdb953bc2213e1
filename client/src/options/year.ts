import { useMemo } from 'react';
import { text } from '../../../src/events/domain/text';
import { USUAL_STATUS, type Offer, type Wish } from '../../../src/options/domain/options';
import { LEVEL_NAMES, spelled, splitMarks } from '../../../src/options/domain/spelling';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { byId, useSchool } from '../school/school';
import { BadCell, codes, folded, type Spelling } from '../school/tables/columns';

export type Board = Dto['OptionBoardDto'];
export type Course = Board['courses'][number];

export interface OnBoard {
  board: Board;
}

/** The kinds of change that can alter a year's board. */
export const BOARD_KINDS = [
  ...['optionyear', 'optionblock', 'optioncourse', 'choices', 'pupil'],
  ...['group', 'subject', 'teacher', 'course', 'lesson', 'coupling'],
];

interface Names {
  offer: (offer: Offer) => string;
  group: (id: string | null) => string;
  teachers: (ids: string[]) => string;
  levels: Record<Offer['level'], string>;
}

export function useNames(): Names {
  const { subjects, groups, teachers } = useSchool();
  const language = useLanguage();
  return useMemo(() => {
    const [subject, group] = [byId(subjects), byId(groups)];
    const staff = codes(teachers);
    return {
      offer: ({ subjectId, level }) =>
        spelled(subject.get(subjectId)?.code ?? '…', { level, status: USUAL_STATUS }, language),
      group: (id) => group.get(id ?? '')?.code ?? '',
      teachers: (ids) => staff.show(ids),
      levels: { basic: LEVEL_NAMES.basic[language], advanced: LEVEL_NAMES.advanced[language] },
    };
  }, [subjects, groups, teachers, language]);
}

/** "Ma+ exam, Bio, Art voluntary". */
export function useChoicesSpelling(): Spelling<Wish[]> {
  const { subjects } = useSchool();
  const language = useLanguage();
  const subject = byId(subjects);
  const find = (written: string): string | undefined =>
    (
      subjects.find(({ code }) => code === written) ??
      subjects.find(({ code }) => folded(code) === folded(written))
    )?.id;
  return {
    ...codes(subjects),
    show: (wishes) =>
      wishes.map((wish) => spelled(subject.get(wish.subjectId)?.code ?? '…', wish, language)).join(', '),
    read: (written) =>
      written
        .split(/[,;]/)
        .filter(folded)
        .map((item) => {
          const {
            rest,
            level = 'basic',
            status = USUAL_STATUS,
          } = splitMarks(item, (each) => find(each) !== undefined);
          const subjectId = find(rest);
          if (subjectId) return { subjectId, level, status };
          throw new BadCell(
            text(`There is no subject "${item.trim()}".`, `Das Fach „${item.trim()}“ gibt es nicht.`),
          );
        }),
  };
}
