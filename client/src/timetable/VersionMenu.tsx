import { Button, Menu, Text, TextInput } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { Form, type Fields } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { CheckpointItems } from './CheckpointItems';
import { Comparison } from './Comparison';
import { slotOfTarget } from './drag-targets';
import { COURSE_KINDS } from './lessons';
import { SlotSelect } from './SlotSelect';
import { unforcedIf, useStrict } from './strict';

const useTexts = defineTexts({
  more: ['More', 'Mehr'],
  compare: ['Compare', 'Vergleichen'],
  swap: ['Swap two periods', 'Zwei Stunden tauschen'],
  swapAbout: [
    'This moves the lessons of all classes. They keep their rooms.',
    'Das verschiebt die Stunden aller Klassen. Sie behalten ihre Räume.',
  ],
  lengthAbout: ['With 2, double lessons change places too.', 'Mit 2 tauschen auch Doppelstunden.'],
  first: ['All lessons at', 'Alle Stunden auf'],
  second: ['change places with those at', 'tauschen mit denen auf'],
  length: ['Periods from there on', 'Stunden ab dort'],
  rename: ['Rename', 'Umbenennen'],
  name: ['Name', 'Name'],
  remove: ['Remove this draft', 'Diesen Entwurf entfernen'],
});

interface Props {
  timetables: Dto['TimetableDto'][];
  current: Dto['TimetableDto'];
}

/** What is done to a timetable as a whole, less often. */
export function VersionMenu({ timetables, current }: Props): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const [strict] = useStrict();
  const courses = useRead('/courses', {}, { watch: COURSE_KINDS, keep: true });
  const [dialog, setDialog] = useState<{ kind: 'compare' | 'swap' | 'rename'; seen: string } | null>(null);
  const path = { timetableId: current.id };
  const others = timetables.filter((each) => each !== current);
  const close = (): void => setDialog(null);
  const closing = useClosingEdit(close);
  const swap = (field: Fields): unknown =>
    closing(t('swap'), '/timetables/{timetableId}/period-swaps', {
      path,
      body: {
        first: slotOfTarget(field('first'))!,
        second: slotOfTarget(field('second'))!,
        length: Number(field('length')),
        ...unforcedIf(strict),
      },
    });
  const rename = (field: Fields): void => {
    close();
    void edit(t('rename'), '/timetables/{timetableId}/name', {
      path,
      body: { from: dialog!.seen, to: field('name') },
    });
  };
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="default" rightSection={<IconChevronDown size={14} />}>
            {t('more')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {(['compare', 'swap', 'rename'] as const).map((kind) => (
            <Menu.Item
              key={kind}
              disabled={kind === 'compare' && others.length === 0}
              onClick={() => setDialog({ kind, seen: current.name })}
            >
              {t(kind)}…
            </Menu.Item>
          ))}
          <Menu.Divider />
          <Editing>
            <CheckpointItems current={current} />
            <Menu.Divider />
            <Menu.Item
              color="red.9"
              disabled={!!current.published}
              onClick={() => void edit(t('remove'), '/timetables/{timetableId}/remove', { path, body: {} })}
            >
              {t('remove')}
            </Menu.Item>
          </Editing>
        </Menu.Dropdown>
      </Menu>
      {dialog && (
        <Dialog title={t(dialog.kind)} size={dialog.kind === 'compare' ? 'xl' : undefined} onClose={close}>
          {dialog.kind === 'compare' && others.length > 0 && (
            <Loaded query={courses}>
              {(data) => <Comparison current={current} others={others} courses={data} />}
            </Loaded>
          )}
          {dialog.kind === 'swap' && (
            <Form action={t('swap')} onSubmit={swap}>
              <Text size="sm">{t('swapAbout')}</Text>
              <SlotSelect name="first" label={t('first')} required data-autofocus />
              <SlotSelect name="second" label={t('second')} required />
              <TextInput
                name="length"
                type="number"
                label={t('length')}
                description={t('lengthAbout')}
                defaultValue={1}
                min={1}
                required
              />
            </Form>
          )}
          {dialog.kind === 'rename' && (
            <Form action={t('rename')} onSubmit={rename}>
              <TextInput
                name="name"
                label={t('name')}
                defaultValue={dialog.seen}
                maxLength={200}
                required
                data-autofocus
              />
            </Form>
          )}
        </Dialog>
      )}
    </>
  );
}
