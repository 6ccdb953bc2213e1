import { Alert, Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { postKey } from '../../../src/duties/domain/duties';
import { slotName } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { ROSTER_KINDS, type Kind, type Post } from './duties';
import { Loads } from './Loads';
import { PostDialog } from './PostDialog';
import { RosterBar } from './RosterBar';
import { RosterGrid } from './RosterGrid';
import { RosterProposal } from './RosterProposal';
import classes from './roster.module.css';

const MOST_FAULTS = 8;

const useTexts = defineTexts({
  unpublished: ['No duty roster has been published yet.', 'Es ist noch kein Aufsichtsplan veröffentlicht.'],
  noRoster: [
    'Say which places need staffing and when, and then start a roster.',
    'Legen Sie fest, welche Orte wann zu besetzen sind, und beginnen Sie dann einen Plan.',
  ],
  break: ['No place needs staffing in a break yet.', 'Noch ist kein Ort in einer Pause zu besetzen.'],
  'stand-by': ['No period needs anyone on stand-by yet.', 'Noch braucht keine Stunde eine Bereitschaft.'],
  places: ['Go to the places', 'Zu den Orten'],
  propose: ['Propose duties…', 'Aufsichten vorschlagen…'],
  faults_one: ['1 duty no longer fits', '1 Aufsicht passt nicht mehr'],
  faults_other: ['{{count}} duties no longer fit', '{{count}} Aufsichten passen nicht mehr'],
  more: ['The others are marked in the roster.', 'Die übrigen sind im Plan markiert.'],
});

export function RosterTab({ kind }: { kind: Kind }): ReactNode {
  const t = useTexts();
  const plans = useMembership().may('duties.edit');
  const [address] = useAddress();
  const query = useRead('/rosters', {}, { watch: ['roster', 'setting', 'holiday'] });
  return (
    <Loaded query={query}>
      {(rosters) => {
        const roster =
          rosters.find(({ id }) => id === address('roster')) ??
          rosters.find(({ inForce }) => inForce) ??
          rosters[0];
        return (
          <Stack gap="sm">
            <RosterBar rosters={rosters} roster={roster} />
            {roster ? (
              <RosterBoard key={roster.id} rosterId={roster.id} kind={kind} />
            ) : (
              <Empty next={plans ? { page: 'duties?tab=places', label: t('places') } : undefined}>
                {t(plans ? 'noRoster' : 'unpublished')}
              </Empty>
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}

function RosterBoard({ rosterId, kind }: { rosterId: string; kind: Kind }): ReactNode {
  const t = useTexts();
  const plans = useMembership().may('duties.edit');
  const query = useRead(
    '/rosters/{rosterId}',
    { path: { rosterId }, query: { kind } },
    { watch: ROSTER_KINDS },
  );
  const [opened, setOpened] = useState<string | null>(null);
  const [proposing, setProposing] = useState(false);
  const open = (post: Post): void => setOpened(postKey(post));

  function shown(board: Dto['RosterBoardDto']): ReactNode {
    if (board.posts.length === 0)
      return (
        <Empty next={plans ? { page: 'duties?tab=places', label: t('places') } : undefined}>{t(kind)}</Empty>
      );
    const post = board.posts.find((each) => postKey(each) === opened);
    const propose = (
      <Editing>
        <Button size="xs" onClick={() => setProposing(true)}>
          {t('propose')}
        </Button>
      </Editing>
    );
    return (
      <>
        <Faults posts={board.posts} onOpen={open} />
        <div className={classes['board']}>
          <RosterGrid
            kind={kind}
            posts={board.posts}
            ownId={plans ? undefined : board.loads[0]?.teacherId}
            tools={plans && propose}
            onOpen={plans ? open : undefined}
          />
          <Loads board={board} />
        </div>
        {post && <PostDialog rosterId={rosterId} post={post} onClose={() => setOpened(null)} />}
        {proposing && <RosterProposal rosterId={rosterId} kind={kind} onClose={() => setProposing(false)} />}
      </>
    );
  }
  return <Loaded query={query}>{shown}</Loaded>;
}

/** Stranded duties come first. */
function Faults({ posts, onOpen }: { posts: Post[]; onOpen: (post: Post) => void }): ReactNode {
  const t = useTexts();
  const { grid } = useSchool();
  const faults = posts
    .flatMap((post) =>
      post.duties.map((duty) => ({ post, duty, bars: duty.reasons.filter(({ bars }) => bars) })),
    )
    .filter(({ bars }) => bars.length > 0)
    .sort((a, b) => +b.duty.stranded - +a.duty.stranded);
  if (faults.length === 0) return null;
  return (
    <Alert color="red" icon={<IconAlertTriangle />} title={t('faults', { count: faults.length })}>
      {faults.slice(0, MOST_FAULTS).map(({ post, duty, bars }) => (
        <Group key={duty.id} gap={6}>
          <Anchor component="button" size="sm" underline="always" onClick={() => onOpen(post)}>
            {post.place}, {slotName(grid, post)}
          </Anchor>
          <Text size="sm">
            {duty.label} {bars.map(({ text }) => text).join('; ')}.
          </Text>
        </Group>
      ))}
      {faults.length > MOST_FAULTS && t('more')}
    </Alert>
  );
}
