import { Button, Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { editOf, useWords, type Exam } from './exams';

const useTexts = defineTexts({
  all: ['Select all', 'Alle auswählen'],
  selected: ['{{count}} selected', '{{count}} ausgewählt'],
  pin: ['Pin', 'Fixieren'],
  unpin: ['Unpin', 'Fixierung lösen'],
  together: ['Start together', 'Zugleich beginnen'],
  apart: ['Separate', 'Trennen'],
  clear: ['Clear the date', 'Termin löschen'],
});

interface Props {
  exams: Exam[];
  selectedIds: string[];
  onSelect: (ids: string[]) => void;
}

/** What can be done to several exams at once. */
export function SelectionActions({ exams, selectedIds, onSelect }: Props): ReactNode {
  const [t, words, edit] = [useTexts(), useWords(), useEdit()];
  const selected = exams.filter(({ id }) => selectedIds.includes(id));
  const examIds = selected.map(({ id }) => id);
  const set = (fields: Partial<Pick<Exam, 'pinned' | 'start'>>) => (label: string) =>
    edit(label, '/exams/edits', {
      body: { change: selected.flatMap((exam) => editOf(exam, fields).change!) },
    });
  const join = (together: boolean) => (label: string) =>
    edit(label, '/exams/together', { body: { examIds, together } });
  const actions: [offered: boolean, label: string, run: (label: string) => unknown][] = [
    [selected.some(({ start, pinned }) => start && !pinned), t('pin'), set({ pinned: true })],
    [selected.some(({ pinned }) => pinned), t('unpin'), set({ pinned: false })],
    [selected.length > 1, t('together'), join(true)],
    [selected.some(({ togetherId }) => togetherId), t('apart'), join(false)],
    [selected.some(({ start }) => start), t('clear'), set({ start: null, pinned: false })],
    [
      selected.length > 0,
      words('remove'),
      (label) => edit(label, '/exams/edits', { body: { remove: examIds } }),
    ],
  ];
  return (
    <Group gap="xs" mih={30} ps={11}>
      <Checkbox
        size="xs"
        label={selected.length > 0 ? t('selected', { count: selected.length }) : t('all')}
        checked={selected.length === exams.length}
        indeterminate={selected.length > 0 && selected.length < exams.length}
        onChange={() => onSelect(selected.length > 0 ? [] : exams.map(({ id }) => id))}
      />
      {actions
        .filter(([offered]) => offered)
        .map(([, label, run]) => (
          <Editing key={label}>
            <Button size="xs" variant="default" onClick={() => void run(label)}>
              {label}
            </Button>
          </Editing>
        ))}
    </Group>
  );
}
