import { Checkbox, Group, NativeSelect, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { offerKey } from '../../../src/options/domain/options';
import { ExportButton } from '../formats/ExportButton';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { byId } from '../school/school';
import { folded } from '../school/tables/columns';
import { SearchField } from '../school/tables/SearchField';
import { followArrows } from '../ui/arrows';
import classes from './options.module.css';
import { useChoicesSpelling, useNames, type Board, type OnBoard } from './year';

const useTexts = defineTexts({
  title: ['Seats', 'Zuteilung'],
  pupil: ['Pupil', 'Name'],
  class: ['Class', 'Klasse'],
  unmet: ['Unmet', 'Unerfüllt'],
  course: ['Course', 'Kurs'],
  all: ['Pupils of all courses', 'Lernende aller Kurse'],
  choice: ['Choice', 'Wahl'],
  pinned: ['Pinned', 'Fixiert'],
  none: ['No seat', 'Nicht zugeteilt'],
  seat: ['Course in {{subject}}', 'Kurs in {{subject}}'],
  pin: ['Pin in {{subject}}', 'In {{subject}} fixieren'],
  option: [
    '{{code}} · block {{block}} · {{pupils}} pupils',
    '{{code}} · Schiene {{block}} · {{pupils}} Lernende',
  ],
  help: [
    'Click a pupil to change or pin their seats. A * marks a pinned seat, which no search or move takes away.',
    'Ein Klick auf einen Namen ändert oder fixiert die Zuteilung. Ein * steht für einen fixierten Platz, den keine Suche ändert.',
  ],
});

type Pupil = Board['pupils'][number];

/** Pupils down, blocks across. */
export function Seats({ board }: OnBoard): ReactNode {
  const t = useTexts();
  const names = useNames();
  const [search, setSearch] = useState('');
  const [courseId, setCourseId] = useState('');
  const [openId, setOpen] = useState<string | null>(null);
  const { year, blocks, pupils } = board;
  const courses = byId(board.courses);
  const header = [t('pupil'), t('class'), ...blocks.map(({ code }) => code), t('unmet')];
  const cellsOf = ({ name, classId, choices }: Pupil): string[] => {
    const within = (blockId: string | null): Pupil['choices'] =>
      choices.filter((choice) => (courses.get(choice.courseId ?? '')?.blockId ?? null) === blockId);
    const seats = blocks.map(({ id }) =>
      within(id)
        .map((each) => courses.get(each.courseId!)!.code + (each.pinned ? ' *' : ''))
        .join(),
    );
    return [name, names.group(classId), ...seats, within(null).map(names.offer).join(', ')];
  };
  const shown = pupils.filter(
    ({ id, name, classId }) =>
      folded(`${name} ${names.group(classId)}`).includes(folded(search)) &&
      (courses.get(courseId)?.pupilIds.includes(id) ?? true),
  );
  const open = pupils.find(({ id }) => id === openId);
  return (
    <Stack gap="xs">
      <Group gap="xs">
        <SearchField value={search} onChange={setSearch} />
        <NativeSelect
          size="xs"
          mr="auto"
          aria-label={t('course')}
          data={[
            { value: '', label: t('all') },
            ...board.courses.map(({ id, code }) => ({ value: id, label: code })),
          ]}
          value={courseId}
          onChange={({ target }) => setCourseId(target.value)}
        />
        <ExportButton
          table={() => ({ title: `${t('title')} ${year.name}`, header, rows: shown.map(cellsOf) })}
        />
      </Group>
      <div className={classes['scroller']}>
        <table className={classes['table']} aria-label={t('title')} onKeyDown={followArrows}>
          <thead>
            <tr>
              {header.map((title, at) => (
                <th key={at}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((pupil, row) => (
              <tr key={pupil.id}>
                <td className={classes['cell']}>
                  <button data-kind="name" tabIndex={row === 0 ? 0 : -1} onClick={() => setOpen(pupil.id)}>
                    {pupil.name}
                  </button>
                </td>
                {cellsOf(pupil)
                  .slice(1)
                  .map((cell, at) => (
                    <td key={at}>{cell}</td>
                  ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Text size="xs" c="dimmed">
        {t('help')}
      </Text>
      {open && (
        <Dialog title={open.name} size="lg" onClose={() => setOpen(null)}>
          <PupilSeats board={board} pupil={open} />
        </Dialog>
      )}
    </Stack>
  );
}

function PupilSeats({ board, pupil }: OnBoard & { pupil: Pupil }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const names = useNames();
  const spelling = useChoicesSpelling();
  const blocks = byId(board.blocks);
  return (
    <Editing>
      <Table verticalSpacing={2} aria-label={pupil.name}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('choice')}</Table.Th>
            <Table.Th>{t('course')}</Table.Th>
            <Table.Th>{t('pinned')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {pupil.choices.map((choice) => {
            const { subjectId, courseId: from, pinned } = choice;
            const subject = names.offer(choice);
            const seat = (to: string | null, pin: boolean): void =>
              void edit(`${pupil.name}: ${subject}`, '/options/seats', {
                body: { pupilId: pupil.id, subjectId, from, to, pinned: pin },
              });
            const sisters = board.courses
              .filter((course) => offerKey(course) === offerKey(choice))
              .map(({ id, code, blockId, pupilIds }) => ({
                value: id,
                label: t('option', {
                  code,
                  block: blocks.get(blockId ?? '')?.code ?? '–',
                  pupils: pupilIds.length,
                }),
              }));
            return (
              <Table.Tr key={subjectId}>
                <Table.Td>{spelling.show([choice])}</Table.Td>
                <Table.Td>
                  <NativeSelect
                    size="xs"
                    aria-label={t('seat', { subject })}
                    data={[{ value: '', label: t('none') }, ...sisters]}
                    value={from ?? ''}
                    onChange={({ target }) => seat(target.value || null, pinned)}
                  />
                </Table.Td>
                <Table.Td>
                  <Checkbox
                    size="xs"
                    aria-label={t('pin', { subject })}
                    disabled={!from}
                    checked={pinned}
                    onChange={() => seat(from, !pinned)}
                  />
                </Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
    </Editing>
  );
}
