import { notifications } from '@mantine/notifications';
import { IconAlertTriangle, IconPin, IconPinFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { sum } from '../../../src/events/domain/collections';
import { Editing } from '../history/Editing';
import { usePastMoment } from '../history/past';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { changeOf } from '../school/tables/edits';
import { followArrows } from '../ui/arrows';
import classes from './options.module.css';
import { useNames, type Board, type Course } from './year';

const useTexts = defineTexts({
  course: ['Course', 'Kurs'],
  teachers: ['Teachers', 'Lehrkräfte'],
  pinned: ['Pinned', 'Fixiert'],
  pin: ['Pin {{course}} in its block', '{{course}} in der Schiene fixieren'],
  totals: ['{{courses}} courses, {{pupils}} pupils', '{{courses}} Kurse, {{pupils}} Lernende'],
  own: [
    '{{course}} is in block {{block}} with {{pupils}} pupils. Take it out',
    '{{course}} liegt mit {{pupils}} Lernenden in Schiene {{block}}. Herausnehmen',
  ],
  move: ['Move {{course}} to block {{block}}', '{{course}} in Schiene {{block}} legen'],
  effect: [
    'clashes: {{clashes}}, unmet choices: {{change}}',
    'Kollisionen: {{clashes}}, unerfüllte Wahlen: {{change}}',
  ],
});

const signed = (change: number): string => (change < 0 ? `−${-change}` : `+${change}`);

/** Courses down, blocks across. */
export function BoardTable({
  title,
  board,
  shown,
}: {
  title: string;
  board: Board;
  shown: Course[];
}): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const names = useNames();
  const isPast = usePastMoment() !== null;
  const { blocks, courses } = board;

  function cell(course: Course, at: number): ReactNode {
    const { id, code } = blocks[at]!;
    const { clashes, change, obstacle } = course.cells[at]!;
    const own = course.blockId === id;
    const values = { course: course.code, block: code, pupils: course.pupilIds.length };
    const action = t(own ? 'own' : 'move', values);
    const label = own ? action : `${action}: ${obstacle ?? t('effect', { clashes, change: signed(change) })}`;
    const count = own ? `● ${values.pupils}` : obstacle ? '×' : clashes;
    const effect = obstacle || change === 0 ? '' : signed(change);
    const move = (): unknown =>
      obstacle
        ? notifications.show({ message: obstacle })
        : edit(action, '/options/moves', {
            body: { courseId: course.id, from: course.blockId, to: own ? null : id },
          });
    return (
      <td key={id} className={classes['cell']}>
        <button
          tabIndex={-1}
          title={label}
          aria-label={`${count} ${effect} · ${label}`}
          aria-disabled={obstacle !== null}
          disabled={isPast}
          data-kind={own ? 'own' : obstacle ? 'barred' : change < 0 ? 'better' : 'worse'}
          onClick={move}
        >
          {count} <b>{effect}</b>
        </button>
      </td>
    );
  }

  return (
    <div className={classes['scroller']}>
      <table className={classes['table']} aria-label={title} onKeyDown={followArrows}>
        <thead>
          <tr>
            <th>{t('course')}</th>
            <th>{t('teachers')}</th>
            <th className={classes['cell']}>{t('pinned')}</th>
            {blocks.map(({ id, code }) => {
              const own = courses.filter(({ blockId }) => blockId === id);
              const pupils = sum(own, ({ pupilIds }) => pupilIds.length);
              return (
                <th key={id} className={classes['cell']} title={t('totals', { courses: own.length, pupils })}>
                  {code} <small>{pupils}</small>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {shown.map((course, row) => {
            const { id, code, teacherIds, pinned, faults } = course;
            const pin = t('pin', { course: code });
            return (
              <tr key={id}>
                <th scope="row">
                  {code}{' '}
                  {faults.length > 0 && (
                    <small>
                      <IconAlertTriangle size={13} color="var(--mantine-color-orange-9)" /> {faults.join(' ')}
                    </small>
                  )}
                </th>
                <td>{names.teachers(teacherIds)}</td>
                <td className={classes['cell']}>
                  <Editing>
                    <button
                      tabIndex={row === 0 ? 0 : -1}
                      aria-label={pin}
                      aria-pressed={pinned}
                      onClick={() =>
                        void edit(pin, '/options/courses/edits', {
                          body: { change: changeOf(course, { pinned: !pinned }) },
                        })
                      }
                    >
                      {pinned ? (
                        <IconPinFilled size={16} color="black" />
                      ) : (
                        <IconPin size={16} opacity={0.4} />
                      )}
                    </button>
                  </Editing>
                </td>
                {blocks.map((_, at) => cell(course, at))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
