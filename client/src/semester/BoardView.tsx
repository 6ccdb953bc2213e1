import { Alert, Button, Group, Menu, Stack, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { sum } from '../../../src/events/domain/collections';
import type { Board, Row } from '../../../src/semester/domain/board';
import { BOARD_FORMATS } from '../../../src/semester/domain/board-table';
import { loadsOf } from '../../../src/semester/domain/load';
import { useAction, useRead } from '../api/hooks';
import { useDownload } from '../formats/download';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { BusyButton } from '../ui/BusyButton';
import { Empty } from '../ui/Empty';
import { Failure } from '../ui/Failure';
import { Loaded } from '../ui/Loaded';
import { BoardTable } from './BoardTable';
import { useGroups } from './LoadRows';
import { ModuleDialog } from './ModuleDialog';
import { useShifting, withPlacings } from './shifting';

const useTexts = defineTexts({
  add: ['New module…', 'Neues Modul…'],
  none: [
    'This semester has no modules yet. Add one with its activities, then spread them over the weeks.',
    'Dieses Semester hat noch keine Module. Eines mit seinen Veranstaltungen anlegen und diese dann verteilen.',
  ],
  spread: ['Spread', 'Verteilen'],
  all: ['All activities afresh', 'Alle Veranstaltungen neu'],
  rest: ['Only those without a week', 'Nur die ohne Woche'],
  proposal: ['Proposal', 'Vorschlag'],
  outcome: [
    'Activities that change their week: {{moved}}. Left without one: {{left}}. Loads above their limit: {{over}}.',
    'Veranstaltungen mit neuer Woche: {{moved}}. Ohne Woche: {{left}}. Überschrittene Höchststunden: {{over}}.',
  ],
  accept: ['Accept', 'Übernehmen'],
  discard: ['Discard', 'Verwerfen'],
  export: ['Export', 'Exportieren'],
  tex: ['LaTeX', 'LaTeX'],
  xlsx: ['Excel (xlsx)', 'Excel (xlsx)'],
  csv: ['CSV', 'CSV'],
});

export function BoardView({ semesterId, tools }: { semesterId: string; tools: ReactNode }): ReactNode {
  const query = useRead(
    '/semesters/{semesterId}/board',
    { path: { semesterId } },
    { watch: ['semester', 'module', 'queue'] },
  );
  return (
    <Loaded query={query}>
      {(stored) => <Planning stored={stored} reload={query.refetch} tools={tools} />}
    </Loaded>
  );
}

function Planning({
  stored,
  reload,
  tools,
}: {
  stored: Board;
  reload: () => Promise<unknown>;
  tools: ReactNode;
}): ReactNode {
  const t = useTexts();
  const [edit, school] = [useEdit(), useGroups()];
  const [current, shift] = useShifting(stored, reload);
  const [open, setOpen] = useState<Row | 'new' | null>(null);
  const spreading = useAction('post', '/semesters/{semesterId}/spreading', { reloads: false });
  const download = useDownload('/semesters/{semesterId}/file');
  const [path, proposal] = [{ semesterId: stored.semester.id }, spreading.data];
  const board = proposal ? withPlacings(current, proposal) : current;
  const accept = async (): Promise<void> => {
    await edit(t('spread'), '/modules/placings', { body: { modules: proposal! } });
    await reload();
    spreading.reset();
  };
  return (
    <Stack gap="xs">
      <Group gap={6}>
        {tools}
        <Editing>
          <Button
            size="xs"
            variant={board.modules.length > 0 ? 'default' : 'filled'}
            onClick={() => setOpen('new')}
          >
            {t('add')}
          </Button>
        </Editing>
        {board.modules.length > 0 && (
          <Group gap={6} ml="auto">
            <Menu position="bottom-end">
              <Menu.Target>
                <BusyButton size="xs" loading={spreading.isPending}>
                  {t('spread')}
                </BusyButton>
              </Menu.Target>
              <Menu.Dropdown>
                {[true, false].map((keep) => (
                  <Menu.Item key={`${keep}`} onClick={() => spreading.mutate({ path, body: { keep } })}>
                    {t(keep ? 'rest' : 'all')}
                  </Menu.Item>
                ))}
              </Menu.Dropdown>
            </Menu>
            <Menu position="bottom-end">
              <Menu.Target>
                <BusyButton
                  size="xs"
                  variant="default"
                  leftSection={<IconDownload size={14} />}
                  loading={download.isPending}
                  disabled={!!proposal}
                >
                  {t('export')}
                </BusyButton>
              </Menu.Target>
              <Menu.Dropdown>
                {BOARD_FORMATS.map((format) => (
                  <Menu.Item key={format} onClick={() => download.mutate({ path, query: { format } })}>
                    {t(format)}
                  </Menu.Item>
                ))}
              </Menu.Dropdown>
            </Menu>
          </Group>
        )}
      </Group>
      <Failure error={spreading.error ?? download.error} />
      {proposal && (
        <Alert py="xs" role="status" title={t('proposal')}>
          <Group gap="xs">
            <Text size="sm" flex={1}>
              {t('outcome', {
                moved: sum(proposal, ({ shifts }) => shifts.length),
                left: sum(board.modules, ({ weeks }) => weeks.filter((week) => week === null).length),
                over: sum(loadsOf(school, board), ({ over }) => over.length),
              })}
            </Text>
            <Editing>
              <Button size="xs" disabled={proposal.length === 0} onClick={() => void accept()}>
                {t('accept')}
              </Button>
            </Editing>
            <Button size="xs" variant="default" onClick={spreading.reset}>
              {t('discard')}
            </Button>
          </Group>
        </Alert>
      )}
      {board.modules.length > 0 ? (
        <BoardTable board={board} onShift={proposal ? null : shift} onOpen={setOpen} />
      ) : (
        <Empty>{t('none')}</Empty>
      )}
      {open && (
        <ModuleDialog board={stored} seen={open === 'new' ? null : open} onClose={() => setOpen(null)} />
      )}
    </Stack>
  );
}
