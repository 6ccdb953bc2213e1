import { Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { groupBy } from '../../../src/events/domain/collections';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../school/Dialog';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';
import { useClosing, useNames, useWords, type Dates, type Post } from './exams';

const useTexts = defineTexts({
  title: ['Proposal for the invigilation', 'Vorschlag für die Aufsicht'],
  optimal: [
    'By the school’s weights, no other choice is better. Binding invigilators stay.',
    'Nach den Gewichten der Schule ist keine Einteilung besser. Verbindliche Aufsichten bleiben.',
  ],
  found: [
    'This is the best found in the time allowed.',
    'Das ist die beste Einteilung, die sich in der Zeit fand.',
  ],
  open_one: ['Nobody is available for {{count}} place.', 'Für {{count}} Aufsicht ist niemand verfügbar.'],
  open_other: [
    'Nobody is available for {{count}} places.',
    'Für {{count}} Aufsichten ist niemand verfügbar.',
  ],
  nothing: ['There is nothing to change.', 'Es gibt nichts zu ändern.'],
  was: ['Replaces', 'Ersetzt'],
  proposed: ['Proposed', 'Vorschlag'],
  why: ['Why', 'Warum'],
  accept: ['Accept the invigilators', 'Einteilung übernehmen'],
});

interface Props {
  dates: Dates;
  posts: Post[];
  onClose: () => void;
}

/** It is made afresh after each edit by a colleague, so that it can always be accepted. */
export function InvigilationProposal({ dates, posts, onClose }: Props): ReactNode {
  const [t, words, names, edit] = [useTexts(), useWords(), useNames(), useEdit()];
  const query = useRead('/exams/invigilation/proposal', { query: dates });
  const closing = useClosing(t('accept'), onClose);

  function changes({ add, remove }: Dto['InvigilationProposalDto']): ReactNode {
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
    if (rows.length === 0) return <Text size="sm">{t('nothing')}</Text>;
    const body = { add: add.map(({ postId, teacherId }) => ({ postId, teacherId, binding: false })), remove };
    const accept = (
      <Button
        size="xs"
        loading={query.isFetching}
        onClick={() => void edit(t('accept'), '/exams/invigilation', { body }).then(closing)}
      >
        {t('accept')}
      </Button>
    );
    return <FigureTable title={t('proposed')} columns={columns} rows={rows} tools={accept} />;
  }

  return (
    <Dialog title={t('title')} size="62rem" onClose={onClose}>
      <Loaded query={query}>
        {(proposal) => (
          <Stack gap="sm">
            <Text size="sm">
              {t(proposal.optimal ? 'optimal' : 'found')}{' '}
              {proposal.open > 0 && <b>{t('open', { count: proposal.open })}</b>}
            </Text>
            {changes(proposal)}
          </Stack>
        )}
      </Loaded>
    </Dialog>
  );
}
