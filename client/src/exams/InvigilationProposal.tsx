import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { groupBy } from '../../../src/events/domain/collections';
import { schoolUrl } from '../api/http';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { ProposalDialog } from '../ui/ProposalDialog';
import { useNames, useWords, type Dates, type Post } from './exams';

type Proposal = Dto['InvigilationProposalDto'];

const useTexts = defineTexts({
  title: ['Proposal for the invigilation', 'Vorschlag für die Aufsicht'],
  open_one: ['Nobody is available for {{count}} place.', 'Für {{count}} Aufsicht ist niemand verfügbar.'],
  open_other: [
    'Nobody is available for {{count}} places.',
    'Für {{count}} Aufsichten ist niemand verfügbar.',
  ],
  was: ['Until now', 'Bisher'],
  proposed: ['Proposed', 'Vorschlag'],
  why: ['Why', 'Warum'],
});

interface Props {
  dates: Dates;
  posts: Post[];
  onClose: () => void;
}

export function InvigilationProposal({ dates, posts, onClose }: Props): ReactNode {
  const [t, words, names, edit] = [useTexts(), useWords(), useNames(), useClosingEdit(onClose)];

  function changes({ add, remove }: Proposal): ReactNode {
    const added = groupBy(add, ({ postId }) => [postId]);
    const coming = ({ id }: Post): typeof add => added.get(id) ?? [];
    const going = ({ invigilators }: Post): Post['invigilators'] =>
      invigilators.filter(({ id }) => remove.includes(id));
    const codes = (some: { teacherId: string }[]): string =>
      some.map(({ teacherId }) => names.teacher(teacherId)).join(', ');
    const columns: Column<Post>[] = [
      { title: words('exam'), value: names.post },
      { title: t('was'), value: (post) => codes(going(post)) },
      {
        title: t('proposed'),
        value: (post) => codes(coming(post)),
        show: (post) => <b>{codes(coming(post))}</b>,
      },
      {
        title: t('why'),
        value: (post) =>
          coming(post)
            .map(({ reasons }) => reasons.join(', '))
            .join('; '),
      },
    ];
    const rows = posts.filter((post) => coming(post).length + going(post).length > 0);
    return rows.length > 0 && <FigureTable title={t('proposed')} columns={columns} rows={rows} />;
  }

  function accept({ add, remove }: Proposal): Promise<unknown> {
    const body = { add: add.map(({ postId, teacherId }) => ({ postId, teacherId, binding: false })), remove };
    return edit(t('title'), '/exams/invigilation', { body });
  }

  return (
    <ProposalDialog<Proposal>
      title={t('title')}
      size="62rem"
      url={schoolUrl(useMembership().id, '/exams/invigilation/proposal', { query: dates })}
      changesIn={({ add, remove }) => add.length + remove.length}
      onAccept={accept}
      onClose={onClose}
    >
      {(proposal) => (
        <>
          {proposal.open > 0 && (
            <Text size="sm" fw={700}>
              {t('open', { count: proposal.open })}
            </Text>
          )}
          {changes(proposal)}
        </>
      )}
    </ProposalDialog>
  );
}
