import { Badge, Box, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { IconPencil, IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { COUNT_NAMES } from '../../../src/substitution/domain/wording';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { Timeline } from '../history/Timeline';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { changedIn, decimalFrom } from './cover';

type Decision = Dto['DecisionDto'];

const useTexts = defineTexts({
  none: ['Nothing has been decided for this day yet.', 'Für diesen Tag ist noch nichts entschieden.'],
  open: ['Leaves open: {{what}}', 'Lässt offen: {{what}}'],
  edit: ['Remarks, counts and history', 'Bemerkungen, Zählung und Verlauf'],
  revoke: ['Withdraw, with what depends on it', 'Zurücknehmen, samt allen Folgen'],
  clear: ['Withdraw all that is still to come', 'Alles zurücknehmen, was noch bevorsteht'],
  pupilRemark: ['Remark for pupils', 'Bemerkung für Lernende'],
  staffRemark: ['Remark for staff', 'Bemerkung fürs Kollegium'],
  counts: ['Counts for {{who}}', 'Zählt für {{who}}'],
  save: ['Save', 'Speichern'],
});

/** Each decision stands below the one that led to it. */
export function DecisionTree({ date, decisions }: { date: string; decisions: Decision[] }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const [editedId, setEditedId] = useState<string>();
  const edited = decisions.find(({ id }) => id === editedId);
  if (decisions.length === 0)
    return (
      <Text c="dimmed" ta="center" p="lg">
        {t('none')}
      </Text>
    );
  return (
    <>
      <Box component="ul" p={0} m={0}>
        {decisions.map(({ id, date: on, depth, text, effects, open, counts }) => (
          <Group
            key={id}
            component="li"
            aria-level={depth + 1}
            gap={6}
            wrap="nowrap"
            align="start"
            py={4}
            pl={Math.max(0, depth - 1) * 22}
          >
            {depth > 0 && (
              <Text c="dimmed" w={16} aria-hidden>
                ↳
              </Text>
            )}
            <Box flex={1}>
              <Text size="sm">{text}</Text>
              {effects.map((effect, index) => (
                <Text key={index} size="xs" c="dimmed">
                  {effect}
                </Text>
              ))}
              {open.map((what, index) => (
                <Text key={index} size="xs" c="red.8">
                  {t('open', { what })}
                </Text>
              ))}
            </Box>
            <Group gap={4} justify="end" maw="30%">
              {counts.map(({ teacher, amount, kind }, index) => (
                <Badge key={index} color="gray" title={COUNT_NAMES[kind][language]}>
                  {teacher} {signedAmount(amount, language)}
                </Badge>
              ))}
            </Group>
            <IconButton icon={IconPencil} label={t('edit')} onClick={() => setEditedId(id)} />
            <Editing>
              <IconButton
                icon={IconX}
                label={t('revoke')}
                onClick={() =>
                  void edit(`${t('revoke')}: ${text}`, '/days/{date}/covers/{coverId}/withdraw', {
                    path: { date: on, coverId: id },
                    body: {},
                  })
                }
              />
            </Editing>
          </Group>
        ))}
      </Box>
      <Group justify="end" mt="xs">
        <Editing>
          <Button
            size="xs"
            variant="default"
            onClick={() => void edit(t('clear'), '/days/{date}/clear', { path: { date }, body: {} })}
          >
            {t('clear')}
          </Button>
        </Editing>
      </Group>
      {edited && <Amendment decision={edited} onClose={() => setEditedId(undefined)} />}
    </>
  );
}

function Amendment({ decision, onClose }: { decision: Decision; onClose: () => void }): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose, 'patch');
  const language = useLanguage();
  const [shown] = useState(decision);
  const { id, date, text, counts } = shown;
  async function save(field: Fields): Promise<void> {
    const amounts = counts.map((_, index) => decimalFrom(field(`amount${index}`)));
    const entered = { pupilRemark: field('pupilRemark'), staffRemark: field('staffRemark'), amounts };
    const body = changedIn(entered, { ...shown, amounts: counts.map(({ amount }) => amount) });
    await edit(text, '/days/{date}/covers/{coverId}', { path: { date, coverId: id }, body });
  }
  return (
    <Dialog onClose={onClose} title={text} size="lg">
      <Stack>
        <Form action={t('save')} onSubmit={save}>
          {(['pupilRemark', 'staffRemark'] as const).map((name) => (
            <TextInput
              key={name}
              name={name}
              label={t(name)}
              data-autofocus={name === 'pupilRemark' || undefined}
              defaultValue={shown[name]}
              maxLength={200}
            />
          ))}
          {counts.map(({ teacher, amount, kind }, index) => (
            <TextInput
              key={index}
              name={`amount${index}`}
              label={t('counts', { who: teacher })}
              description={COUNT_NAMES[kind][language]}
              defaultValue={amount}
              required
            />
          ))}
        </Form>
        <Timeline topic={`decision:${id}`} />
      </Stack>
    </Dialog>
  );
}
