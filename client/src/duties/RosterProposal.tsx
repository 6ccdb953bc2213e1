import { Checkbox, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { schoolUrl } from '../api/http';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useMembership } from '../shell/membership';
import { ProposalDialog } from '../ui/ProposalDialog';
import type { Kind } from './duties';
import { Loads } from './Loads';
import { RosterGrid } from './RosterGrid';
import classes from './roster.module.css';

const ROUTE = '/rosters/{rosterId}/proposal';

const useTexts = defineTexts({
  title: ['Proposed duties', 'Vorschlag für die Aufsichten'],
  afresh: ['Plan all duties again that are not pinned', 'Alle nicht fixierten Aufsichten neu planen'],
  changes: ['New duties: {{add}}. Removed: {{remove}}.', 'Neue Aufsichten: {{add}}. Entfernt: {{remove}}.'],
  open: [
    'For the open posts, nobody is left. Open one in the roster to see who is ruled out, and why.',
    'Für die offenen Plätze ist niemand übrig. Im Plan zeigt jeder davon, wer warum ausgeschlossen ist.',
  ],
});

interface Props {
  rosterId: string;
  kind: Kind;
  onClose: () => void;
}

export function RosterProposal({ rosterId, kind, onClose }: Props): ReactNode {
  const [t, edit] = [useTexts(), useClosingEdit(onClose)];
  const [afresh, setAfresh] = useState(false);
  const path = { rosterId };
  return (
    <ProposalDialog<Dto['DutyProposalDto']>
      title={t('title')}
      size="min(1300px, 96vw)"
      url={schoolUrl(useMembership().id, ROUTE, { path, query: { kind, afresh } })}
      options={<Checkbox label={t('afresh')} checked={afresh} onChange={() => setAfresh(!afresh)} />}
      changesIn={({ add, remove }) => add.length + remove.length}
      onAccept={({ add, remove }) => edit(t('title'), ROUTE, { path, body: { add, remove } })}
      onClose={onClose}
    >
      {({ add, remove, optimal, outcome }) => (
        <>
          <Text size="sm">
            {t('changes', { add: add.length, remove: remove.length })}{' '}
            {optimal && outcome.posts.some(({ open }) => open > 0) && <b>{t('open')}</b>}
          </Text>
          <div className={classes['board']}>
            <RosterGrid kind={kind} posts={outcome.posts} />
            <Loads board={outcome} />
          </div>
        </>
      )}
    </ProposalDialog>
  );
}
