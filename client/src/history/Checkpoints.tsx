import { Button, Group, Menu, Paper, Stack, Table, TextInput } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMoment } from '../school/school';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Form } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Loaded } from '../ui/Loaded';
import { MomentField } from './MomentField';
import { showMoment, usePastMoment } from './past';

const useTexts = defineTexts({
  name: ['Name', 'Name'],
  at: ['Moment, unless it is now', 'Zeitpunkt, wenn nicht jetzt'],
  add: ['Set a checkpoint', 'Sicherungspunkt setzen'],
  none: [
    'Set a checkpoint before you try something, and you can return to it.',
    'Setzen Sie vor einem Versuch einen Sicherungspunkt, um dorthin zurückkehren zu können.',
  ],
  look: ['Look', 'Ansehen'],
  compare: ['Compare with now', 'Mit jetzt vergleichen'],
  restore: ['Restore', 'Wiederherstellen'],
  timetable: ['Only where the lessons of {{name}} lie', 'Nur die Lage der Stunden in {{name}}'],
  everything: [
    "Everything, colleagues' changes and cover included",
    'Alles, auch Änderungen anderer und Vertretungen',
  ],
  restored: [
    'Restored {{name}}. Undo takes that back.',
    '{{name}} wiederhergestellt. Das lässt sich rückgängig machen.',
  ],
  same: ['Nothing differs from {{name}}.', 'Nichts weicht von {{name}} ab.'],
  remove: ['Remove the checkpoint', 'Sicherungspunkt entfernen'],
});

export function Checkpoints(): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const past = usePastMoment();
  const [at, setAt] = useState<string | null>(null);
  const checkpoints = useRead('/checkpoints', {}, { watch: ['checkpoint'] });
  async function add(name: string, form: HTMLFormElement): Promise<void> {
    const outcome = await edit(t('add'), '/checkpoints', { body: { name, at: at ?? undefined } });
    if (outcome?.problem) return;
    form.reset();
    setAt(null);
  }
  return (
    <Stack gap="sm">
      {!past && (
        <Form inline action={t('add')} onSubmit={(fields, form) => add(fields('name'), form)}>
          <TextInput name="name" label={t('name')} required maxLength={80} w={280} />
          <MomentField label={t('at')} moment={at} onMoment={setAt} />
        </Form>
      )}
      <Loaded query={checkpoints}>
        {(list) =>
          list.length === 0 ? (
            <Empty>{t('none')}</Empty>
          ) : (
            <Paper withBorder>
              <Table>
                <Table.Tbody>
                  {list.map((checkpoint) => (
                    <Row key={checkpoint.id} {...checkpoint} />
                  ))}
                </Table.Tbody>
              </Table>
            </Paper>
          )
        }
      </Loaded>
    </Stack>
  );
}

function Row({ id: checkpointId, name, at }: Dto['CheckpointDto']): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const moment = useMoment();
  const past = usePastMoment() !== null;
  const [, go] = useAddress();
  const timetables = useRead('/timetables', {}, { watch: ['timetable', 'publication'] }).data ?? [];
  const path = { checkpointId };
  async function restore(timetableId?: string): Promise<void> {
    const outcome = await edit(`${t('restore')} (${name})`, '/checkpoints/{checkpointId}/restore', {
      path,
      body: { timetableId, reason: name },
    });
    if (outcome?.receipt)
      notifications.show({ message: t(outcome.receipt.changed ? 'restored' : 'same', { name }) });
  }
  return (
    <Table.Tr>
      <Table.Th>{name}</Table.Th>
      <Table.Td>{moment(at)}</Table.Td>
      <Table.Td>
        <Group justify="end" gap="xs">
          <Button variant="subtle" size="xs" onClick={() => showMoment(at)}>
            {t('look')}
          </Button>
          <Button variant="subtle" size="xs" onClick={() => go({ tab: 'compare', before: at, after: null })}>
            {t('compare')}
          </Button>
          <Menu position="bottom-end">
            <Menu.Target>
              <Button variant="default" size="xs" disabled={past}>
                {t('restore')}
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              {timetables.map((timetable) => (
                <Menu.Item key={timetable.id} onClick={() => void restore(timetable.id)}>
                  {t('timetable', { name: timetable.name })}
                </Menu.Item>
              ))}
              <Menu.Item onClick={() => void restore()}>{t('everything')}</Menu.Item>
            </Menu.Dropdown>
          </Menu>
          <IconButton
            icon={IconTrash}
            label={t('remove')}
            disabled={past}
            onClick={() => void edit(t('remove'), '/checkpoints/{checkpointId}/remove', { path, body: {} })}
          />
        </Group>
      </Table.Td>
    </Table.Tr>
  );
}
