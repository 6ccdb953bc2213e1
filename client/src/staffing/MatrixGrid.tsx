import { VisuallyHidden } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { groupBy, same } from '../../../src/events/domain/collections';
import type { Table } from '../../../src/formats/domain/table-file';
import type { Scope } from '../../../src/staffing/domain/scope';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { followArrows } from '../ui/arrows';
import { byId, useSchool, type School } from '../school/school';
import classes from './matrix.module.css';
import { targetAndActual, useAmounts, useCodes, type Course } from './staffing';

type Matrix = Dto['StaffingMatrixDto'];
type Row = Dto['MatrixRowDto'];

const useTexts = defineTexts({
  title: ['Classes by subjects', 'Klassen und Fächer'],
  class: ['Class', 'Klasse'],
  year: ['Year {{level}}', 'Jg. {{level}}'],
  sum: ['Total', 'Summe'],
  attended: ['For pupils', 'Für Lernende'],
  open: ['open', 'unbesetzt'],
  locked: ['locked', 'gesperrt'],
});

const subjectsOf = ({ subjects }: School, { rows, courses }: Matrix): School['subjects'] => {
  const used = new Set([...rows.flatMap(({ cells }) => cells), ...courses].map(({ subjectId }) => subjectId));
  return subjects.filter(({ id }) => used.has(id));
};

/** The matrix as it is exported. */
export function useMatrixTable(): (matrix: Matrix, withTeachers: boolean) => Table {
  const [t, school, codes, { plain }] = [useTexts(), useSchool(), useCodes(), useAmounts()];
  return (matrix, withTeachers) => {
    const [subjects, courses] = [subjectsOf(school, matrix), byId(matrix.courses)];
    const written = (cell: Row['cells'][number] | undefined): string => {
      const teachers =
        (withTeachers && cell?.courseIds.map((id) => codes(...courses.get(id)!.teacherIds) || '?')) || [];
      return cell ? `${targetAndActual(cell, plain)} ${teachers.join('; ')}`.trim() : '';
    };
    return {
      title: t('title'),
      header: [t('class'), ...subjects.map(({ code }) => code), t('sum'), t('attended')],
      rows: matrix.rows.map((row) => [
        codes(row.classId),
        ...subjects.map(({ id }) => written(row.cells.find(({ subjectId }) => subjectId === id))),
        targetAndActual(row, plain),
        Number(row.attended),
      ]),
    };
  };
}

interface Props {
  matrix: Matrix;
  /** Without it, the matrix shows only target against actual. */
  staffing?: { scope: Scope | null; teacherId: string | null; onChoose: (scope: Scope) => void };
}

/** One stop for the Tab key; the arrow keys move within it. */
export function MatrixGrid({ matrix, staffing }: Props): ReactNode {
  const [t, codes, { plain }] = [useTexts(), useCodes(), useAmounts()];
  const [subjects, courses] = [subjectsOf(useSchool(), matrix), byId(matrix.courses)];
  const planned = matrix.rows.some(({ target }) => target !== '0');
  const entry = staffing?.scope ?? { subjectId: subjects[0]?.id };

  /** `label` is read out before the content. */
  const choice = (scope: Scope, label: string, content: ReactNode, own: Course[] = []): ReactNode =>
    staffing ? (
      <button
        type="button"
        aria-pressed={same(scope, staffing.scope)}
        tabIndex={same(scope, entry) ? 0 : -1}
        data-open={own.some(({ teacherIds }) => teacherIds.length === 0) || undefined}
        data-own={own.some(({ teacherIds }) => teacherIds.includes(staffing.teacherId ?? '')) || undefined}
        onClick={() => staffing.onChoose(scope)}
      >
        {label && <VisuallyHidden>{label} </VisuallyHidden>}
        {content}
      </button>
    ) : (
      <div style={{ padding: '3px 5px' }}>{content}</div>
    );
  const figure = (of: { target: string | null; actual: string }): ReactNode => (
    <span data-wrong={(planned && of.target !== of.actual) || undefined}>
      {planned ? targetAndActual(of, plain) : plain(of.actual)}
    </span>
  );

  function cellOf({ classId, cells }: Row, subjectId: string): ReactNode {
    const cell = cells.find((each) => each.subjectId === subjectId);
    if (!cell || !staffing) return cell && figure(cell);
    const own = cell.courseIds.map((id) => courses.get(id)!);
    const content = (
      <>
        {own.map(({ id, teacherIds, locked, objections }) => (
          <div key={id} data-wrong={objections.length > 0 || undefined} title={objections.join(' ')}>
            {codes(...teacherIds) || (
              <span role="img" aria-label={t('open')}>
                ?
              </span>
            )}
            {objections.length > 0 && '!'}
            {locked && <IconLock size={10} role="img" aria-label={t('locked')} />}
          </div>
        ))}
        <small>{figure(cell)}</small>
      </>
    );
    return choice({ classId, subjectId }, `${codes(subjectId)} ${codes(classId)}:`, content, own);
  }

  return (
    <div className={classes['frame']} style={{ flex: 1 }} tabIndex={staffing ? undefined : 0}>
      <table className={classes['matrix']} aria-label={t('title')} onKeyDown={followArrows}>
        <thead>
          <tr>
            <th scope="col">{t('class')}</th>
            {subjects.map(({ id, code, name }) => (
              <th key={id} scope="col" title={name}>
                {choice({ subjectId: id }, '', code)}
              </th>
            ))}
            <th scope="col">{t('sum')}</th>
            {!staffing && <th scope="col">{t('attended')}</th>}
          </tr>
        </thead>
        <tbody>
          {[...groupBy(matrix.rows, ({ level }) => [level])].map(([level, rows]) => (
            <Fragment key={level}>
              {staffing && level !== null && (
                <tr data-year>
                  <th scope="row">{choice({ level }, '', t('year', { level }))}</th>
                  {subjects.map(({ id, code }) => (
                    <td key={id}>
                      {rows.some(({ cells }) => cells.some(({ subjectId }) => subjectId === id)) &&
                        choice({ level, subjectId: id }, t('year', { level }), <small>{code}</small>)}
                    </td>
                  ))}
                  <td />
                </tr>
              )}
              {rows.map((row) => (
                <tr key={row.classId}>
                  <th scope="row">{choice({ classId: row.classId }, '', codes(row.classId))}</th>
                  {subjects.map(({ id }) => (
                    <td key={id}>{cellOf(row, id)}</td>
                  ))}
                  <td data-figure>{figure(row)}</td>
                  {!staffing && <td data-figure>{plain(row.attended)}</td>}
                </tr>
              ))}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
