import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { request } from '../api/http';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { BusyButton } from './BusyButton';
import { Dialog } from './Dialog';
import { Failure } from './Failure';
import { Searching } from './Searching';

const useTexts = defineTexts({
  searching: ['Searching, for up to {{seconds}} seconds', 'Die Suche dauert bis zu {{seconds}} Sekunden'],
  optimal: ['By the school’s rules, no plan is better.', 'Nach den Regeln der Schule ist kein Plan besser.'],
  found: [
    'This is the best plan found in the time allowed.',
    'Das ist der beste Plan, der sich in der Zeit fand.',
  ],
  nothing: ['There is nothing to change.', 'Es gibt nichts zu ändern.'],
  again: ['Propose again', 'Neu vorschlagen'],
  accept: ['Accept the proposal', 'Vorschlag übernehmen'],
});

interface Props<P> {
  title: string;
  size: string;
  /** Where the proposal comes from. With a body, it is posted. */
  url: string;
  body?: object;
  /** The longest that it takes. Left out, what the server allows an exact optimisation. */
  seconds?: number;
  /** What else can be chosen, to the left of the buttons. */
  options?: ReactNode;
  changesIn: (proposal: P) => number;
  onAccept: (proposal: P) => Promise<unknown>;
  onClose: () => void;
  children: (proposal: P) => ReactNode;
}

/** A search takes seconds, so it is neither made again after each edit nor kept. The server judges it when it is accepted. */
export function ProposalDialog<P extends object>(props: Props<P>): ReactNode {
  const { title, size, url, body, seconds = 12, options, changesIn, onAccept, onClose, children } = props;
  const t = useTexts();
  const [sending, setSending] = useState(false);
  const query = useQuery({
    queryKey: [url, body],
    queryFn: () => request<P>(body ? 'post' : 'get', url, body),
    gcTime: 0,
    retry: false,
  });
  const proposal = query.isFetching || query.error ? undefined : query.data;
  const changes = proposal ? changesIn(proposal) : 0;
  function accept(): void {
    setSending(true);
    void onAccept(proposal!).then(() => setSending(false));
  }
  return (
    <Dialog title={title} size={size} onClose={onClose}>
      <Stack gap="sm">
        <Group gap="xs">
          {options}
          <BusyButton
            ms="auto"
            variant="default"
            loading={query.isFetching}
            onClick={() => void query.refetch()}
          >
            {t('again')}
          </BusyButton>
          <Editing>
            <BusyButton disabled={changes === 0} loading={sending} onClick={accept}>
              {t('accept')}
            </BusyButton>
          </Editing>
        </Group>
        {query.isFetching ? (
          <Searching key={`${url} ${seconds}`} label={t('searching', { seconds })} seconds={seconds} />
        ) : (
          <Failure error={query.error} />
        )}
        {proposal && (
          <>
            <Text size="sm" role="status">
              {t('optimal' in proposal && proposal.optimal ? 'optimal' : 'found')}{' '}
              {changes === 0 && t('nothing')}
            </Text>
            {children(proposal)}
          </>
        )}
      </Stack>
    </Dialog>
  );
}
