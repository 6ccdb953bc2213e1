import { Button, Checkbox, Group, Loader, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { request, schoolUrl } from '../api/http';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../school/Dialog';
import { useMembership } from '../shell/membership';
import { Failure } from '../ui/Failure';
import type { Kind } from './duties';
import { Loads } from './Loads';
import { RosterGrid } from './RosterGrid';
import classes from './roster.module.css';

const useTexts = defineTexts({
  title: ['Proposed duties', 'Vorschlag für die Aufsichten'],
  afresh: ['Plan all duties again that are not pinned', 'Alle nicht fixierten Aufsichten neu planen'],
  working: [
    'Looking for the best roster. This takes up to a quarter of a minute.',
    'Der beste Plan wird gesucht. Das dauert bis zu einer Viertelminute.',
  ],
  optimal: [
    'By the school’s rules, no roster is better.',
    'Nach den Regeln der Schule ist kein Plan besser.',
  ],
  found: [
    'This is the best roster found in the time allowed.',
    'Das ist der beste Plan, der sich in der Zeit finden ließ.',
  ],
  changes: ['New duties: {{add}}. Removed: {{remove}}.', 'Neue Aufsichten: {{add}}. Entfernt: {{remove}}.'],
  open: [
    'For the open posts, nobody is left. Open one in the roster to see who is ruled out, and why.',
    'Für die offenen Plätze ist niemand übrig. Im Plan zeigt jeder davon, wer warum ausgeschlossen ist.',
  ],
  accept: ['Accept the proposal', 'Vorschlag übernehmen'],
  again: ['Propose again', 'Neu vorschlagen'],
});

export function RosterProposal({
  rosterId,
  kind,
  onClose,
}: {
  rosterId: string;
  kind: Kind;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const [afresh, setAfresh] = useState(false);
  const [sending, setSending] = useState(false);
  const url = schoolUrl(useMembership().id, '/rosters/{rosterId}/proposal', {
    path: { rosterId },
    query: { kind, afresh },
  });
  // It takes seconds, so it is neither made again after each edit nor kept. The server judges it when it is accepted.
  const query = useQuery({
    queryKey: [url],
    queryFn: () => request<Dto['DutyProposalDto']>('get', url),
    gcTime: 0,
    retry: false,
  });
  const proposal = query.isFetching ? undefined : query.data;

  async function accept({ add, remove }: Dto['DutyProposalDto']): Promise<void> {
    setSending(true);
    const outcome = await edit(t('accept'), '/rosters/{rosterId}/proposal', {
      path: { rosterId },
      body: { add, remove },
    });
    if (outcome?.problem) setSending(false);
    else onClose();
  }

  return (
    <Dialog title={t('title')} size="min(1300px, 96vw)" onClose={onClose}>
      <Stack gap="sm">
        <Group gap="xs">
          <Checkbox mr="auto" label={t('afresh')} checked={afresh} onChange={() => setAfresh(!afresh)} />
          <Button variant="default" disabled={query.isFetching} onClick={() => void query.refetch()}>
            {t('again')}
          </Button>
          <Button
            disabled={!proposal || proposal.add.length + proposal.remove.length === 0}
            loading={sending}
            onClick={() => void accept(proposal!)}
          >
            {t('accept')}
          </Button>
        </Group>
        <Failure error={query.error} />
        {query.isFetching && (
          <Group role="status" p="xl" justify="center">
            <Loader size="sm" /> {t('working')}
          </Group>
        )}
        {proposal && (
          <>
            <Text size="sm">
              {t(proposal.optimal ? 'optimal' : 'found')}{' '}
              {t('changes', { add: proposal.add.length, remove: proposal.remove.length })}{' '}
              {proposal.optimal && proposal.outcome.posts.some(({ open }) => open > 0) && <b>{t('open')}</b>}
            </Text>
            <div className={classes['board']}>
              <RosterGrid kind={kind} posts={proposal.outcome.posts} />
              <Loads board={proposal.outcome} />
            </div>
          </>
        )}
      </Stack>
    </Dialog>
  );
}
