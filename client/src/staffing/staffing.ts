import type { UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { text } from '../../../src/events/domain/text';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { useSchool } from '../school/school';
import { BadCell, codes, type Spelling } from '../school/tables/columns';
import { decimalOf, plainAmount } from '../statistics/fields';
import type { Column } from '../ui/FigureTable';

export type Course = Dto['StaffedCourseDto'];
export type Tables = Dto['StaffingTablesDto'];
/** The server's rows have all their fields. */
export type RowOf<Table extends keyof Tables> = Tables[Table] extends (infer Row)[] ? Required<Row> : never;

export const useMatrix = (): UseQueryResult<Dto['StaffingMatrixDto']> =>
  useRead('/staffing/matrix', {}, { keep: true });

export const useTables = (): UseQueryResult<Tables> => useRead('/staffing', {}, { keep: true });

/** The codes of teachers, groups or subjects, as one text. */
export function useCodes(): (...ids: string[]) => string {
  const { teachers, groups, subjects } = useSchool();
  const spelling = useMemo(() => codes([...teachers, ...groups, ...subjects]), [teachers, groups, subjects]);
  return (...ids) => spelling.show(ids);
}

interface Amounts {
  plain: (amount: string | null) => string;
  signed: (amount: string | null) => string;
  /** For a table of figures. */
  column: <Row>(title: string, of: (row: Row) => string | null, signed?: boolean) => Column<Row>;
  /** For a table that is typed into. */
  spelling: Spelling<string | null>;
}

export function useAmounts(): Amounts {
  const language = useLanguage();
  const plain = (amount: string | null): string => (amount === null ? '–' : plainAmount(amount, language));
  const signed = (amount: string | null): string => (amount === null ? '–' : signedAmount(amount, language));
  return {
    plain,
    signed,
    column: (title, of, withSign) => ({
      title,
      value: (row) => (of(row) === null ? '' : Number(of(row))),
      show: (row) => (withSign ? signed : plain)(of(row)),
    }),
    spelling: {
      show: (amount) => (amount === null ? '' : plain(amount)),
      read(written) {
        if (/^-?\d{1,4}(\.\d{1,4})?$/.test(decimalOf(written))) return decimalOf(written);
        throw new BadCell(
          text(`"${written}" is no number like 1.5.`, `„${written}“ ist keine Zahl wie 1,5.`),
        );
      },
    },
  };
}

/** "4" where they agree, otherwise target and actual as "4/3", or "–/3" outside the curriculum. */
export const targetAndActual = (
  { target, actual }: { target: string | null; actual: string },
  plain: Amounts['plain'],
): string => (target === actual ? plain(actual) : `${plain(target)}/${plain(actual)}`);
