import { Button, Group, NativeSelect, Stack } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Semester } from '../../../src/semester/domain/semester';
import { useRead } from '../api/hooks';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { IconButton } from '../ui/IconButton';
import { Loaded } from '../ui/Loaded';
import { BoardView } from './BoardView';
import { SemesterDialog } from './SemesterDialog';

const useTexts = defineTexts({
  semester: ['Semester', 'Semester'],
  add: ['New semester…', 'Neues Semester…'],
  change: ['Change the weeks and limits', 'Wochen und Höchststunden ändern'],
  none: [
    "The board spreads a semester's lectures, tutorials, practicals and tests over its weeks. Start with New semester.",
    'Der Verlaufsplan verteilt Vorlesungen, Übungen, Praktika und Klausuren auf die Wochen. Am Anfang steht „Neues Semester“.',
  ],
});

export function Semesters(): ReactNode {
  const t = useTexts();
  const [address, go] = useAddress();
  const semesters = useRead('/semesters', {}, { watch: ['semester'], keep: true });
  const [open, setOpen] = useState<Semester | 'new' | null>(null);
  const all = semesters.data ?? [];
  const current = all.find(({ id }) => id === address('semester')) ?? all[0];
  const tools = (
    <Group gap={6}>
      {current && (
        <>
          <NativeSelect
            size="xs"
            aria-label={t('semester')}
            data={all.map(({ id, name }) => ({ value: id, label: name }))}
            value={current.id}
            onChange={({ target }) => go({ semester: target.value })}
          />
          <Editing>
            <IconButton icon={IconPencil} label={t('change')} onClick={() => setOpen(current)} />
          </Editing>
        </>
      )}
      <Editing>
        <Button size="xs" variant={current ? 'default' : 'filled'} onClick={() => setOpen('new')}>
          {t('add')}
        </Button>
      </Editing>
    </Group>
  );
  return (
    <>
      <Loaded query={semesters}>
        {() =>
          current ? (
            <BoardView key={current.id} semesterId={current.id} tools={tools} />
          ) : (
            <Stack gap="xs">
              {tools}
              <Empty>{t('none')}</Empty>
            </Stack>
          )
        }
      </Loaded>
      {open && (
        <SemesterDialog
          seen={open === 'new' ? null : open}
          onAdded={(semester) => go({ semester })}
          onClose={() => setOpen(null)}
        />
      )}
    </>
  );
}
