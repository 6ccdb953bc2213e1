import { Badge, Button, Grid, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { IconPin } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { sum } from '../../../src/events/domain/collections';
import { addDays, isIsoDate } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import { roomsText } from '../bookings/covered';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { DateField } from '../publishing/DateSpan';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { TargetTable } from '../ui/TargetTable';
import { useNames, useWords, type Dates, type Overview, type Post, type Workload } from './exams';
import { InvigilationProposal } from './InvigilationProposal';
import { InvigilatorPicker } from './InvigilatorPicker';
import { PrintMenu } from './PrintMenu';

const USUAL_DAYS = 28;
/** A teacher who is this far from their target is marked. */
const OFF_PERIODS = 2;

const useTexts = defineTexts({
  dates: ['Other dates', 'Anderer Zeitraum'],
  plan: ['Plan the invigilation…', 'Aufsicht planen…'],
  none: [
    'No exam has a date in this range. Choose other dates, or give exams their dates first.',
    'In diesem Zeitraum liegt keine Prüfung. Bitte andere Tage wählen oder zuerst Termine setzen.',
  ],
  open_one: ['{{count}} place is open.', '{{count}} Aufsicht ist offen.'],
  open_other: ['{{count}} places are open.', '{{count}} Aufsichten sind offen.'],
  staffed: ['Every room has its invigilators.', 'Alle Räume haben ihre Aufsicht.'],
  lacking: ['{{count}} open', '{{count}} offen'],
  extraTime: ['extra time', 'Zeitzuschlag'],
  inLesson: ['in the lesson', 'im Unterricht'],
  absent: ['{{code}} is absent', '{{code}} fehlt'],
  binding: ['binding', 'verbindlich'],
  choose: ['Choose', 'Wählen'],
  chooseFor: ['Choose invigilators for {{what}}', 'Aufsicht wählen für {{what}}'],
  lapsed: ['lapses: the pupils are away', 'entfällt: die Prüflinge fehlen'],
  leaves: ['leaves a lesson', 'verlässt Unterricht'],
  targets: ['Periods of invigilation', 'Aufsichtsstunden'],
  share: ['Post', 'Stelle'],
  lost: ['Lost', 'Entfall'],
});

export function Invigilation({ overview: { seasons, exams } }: { overview: Overview }): ReactNode {
  const [t, words] = [useTexts(), useWords()];
  const { today } = useSchool();
  const mayEdit = useMembership().may('exams.edit');
  const [address, go] = useAddress();
  const [planning, setPlanning] = useState(false);
  const [from, to] = [address('from'), address('to')];
  const next = exams.find(({ start }) => start && start.date >= today);
  const usual = seasons.find(({ id }) => id === (address('season') ?? next?.seasonId)) ?? {
    from: next?.start?.date ?? today,
    to: addDays(next?.start?.date ?? today, USUAL_DAYS - 1),
  };
  const dates = { from: isIsoDate(from) ? from : usual.from, to: isIsoDate(to) ? to : usual.to };
  const query = useRead('/exams/invigilation', { query: dates }, { keep: true });
  const anyPosts = Boolean(query.data?.posts[0]);
  return (
    <Stack gap="sm">
      <Group align="end" gap="xs">
        {seasons.length > 0 && (
          <NativeSelect
            size="xs"
            label={words('season')}
            value={seasons.find((each) => each.from === dates.from && each.to === dates.to)?.id ?? ''}
            data={[
              { value: '', label: t('dates'), disabled: true },
              ...seasons.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            onChange={({ target }) => go({ season: target.value, from: null, to: null })}
          />
        )}
        {(['from', 'to'] as const).map((end) => (
          <DateField
            key={end}
            size="xs"
            label={words(end)}
            value={dates[end]}
            onChange={(date) =>
              go(end === 'from' && date > dates.to ? { from: date, to: date } : { ...dates, [end]: date })
            }
          />
        ))}
        {mayEdit && anyPosts && (
          <Button size="xs" onClick={() => setPlanning(true)}>
            {t('plan')}
          </Button>
        )}
        {anyPosts && <PrintMenu dates={dates} />}
      </Group>
      <Loaded query={query}>
        {({ posts, workloads }) =>
          posts.length === 0 ? (
            <Empty>{t('none')}</Empty>
          ) : (
            <Grid>
              <Grid.Col span={{ base: 12, lg: 8 }}>
                <Posts posts={posts} dates={dates} workloads={workloads} />
              </Grid.Col>
              <Grid.Col span={{ base: 12, lg: 4 }}>
                <Workloads workloads={workloads} />
              </Grid.Col>
              {planning && (
                <InvigilationProposal dates={dates} posts={posts} onClose={() => setPlanning(false)} />
              )}
            </Grid>
          )
        }
      </Loaded>
    </Stack>
  );
}

function Posts({
  posts,
  dates,
  workloads,
}: {
  posts: Post[];
  dates: Dates;
  workloads: Workload[];
}): ReactNode {
  const [t, words, names] = [useTexts(), useWords(), useNames()];
  const mayEdit = useMembership().may('exams.edit');
  const [pickedId, pick] = useState<string | null>(null);
  const picked = posts.find(({ id }) => id === pickedId);
  const open = sum(posts, (post) => post.open);
  const present = ({ invigilators, substituteIds }: Post): string[] =>
    [...invigilators.filter(({ absent }) => !absent).map(({ teacherId }) => teacherId), ...substituteIds].map(
      names.teacher,
    );
  const columns: Column<Post>[] = [
    {
      title: words('date'),
      value: ({ date }) => date,
      show: (post) =>
        posts[posts.indexOf(post) - 1]?.date !== post.date && (
          <span style={{ whiteSpace: 'nowrap' }}>{names.date(post.date)}</span>
        ),
    },
    { title: words('period'), value: ({ period }) => names.periods(period) },
    {
      title: words('room'),
      value: (post) =>
        roomsText(post.roomId === null && post.needed === 0 ? t('inLesson') : names.room(post.roomId), post),
    },
    {
      title: words('exam'),
      value: ({ papers, extraTime }) => (extraTime ? `${papers} (${t('extraTime')})` : papers),
    },
    {
      title: words('invigilators'),
      value: (post) => present(post).join(', '),
      show: (post) => (
        <Group gap="sm">
          {post.invigilators.map(({ id, teacherId, absent, binding, leavesLesson }) =>
            absent ? (
              <Badge key={id} color="red">
                {t('absent', { code: names.teacher(teacherId) })}
              </Badge>
            ) : (
              <b key={id}>
                {names.teacher(teacherId)}
                {binding && <IconPin size={13} role="img" aria-label={t('binding')} />}{' '}
                {leavesLesson && <Badge color="yellow">{t('leaves')}</Badge>}
              </b>
            ),
          )}
          {post.substituteIds.length > 0 && <b>{post.substituteIds.map(names.teacher).join(', ')}</b>}
          {post.open > 0 && <Badge color="orange">{t('lacking', { count: post.open })}</Badge>}
          {post.lapsed && <Badge color="gray">{t('lapsed')}</Badge>}
          {mayEdit && (
            <Button
              size="compact-xs"
              variant="subtle"
              ms="auto"
              aria-label={t('chooseFor', { what: names.post(post) })}
              onClick={() => pick(post.id)}
            >
              {t('choose')}
            </Button>
          )}
        </Group>
      ),
    },
  ];
  return (
    <>
      <FigureTable
        title={words('invigilators')}
        columns={columns}
        rows={posts}
        tools={<Text size="sm">{open > 0 ? t('open', { count: open }) : t('staffed')}</Text>}
      />
      {picked && (
        <InvigilatorPicker post={picked} dates={dates} workloads={workloads} onClose={() => pick(null)} />
      )}
    </>
  );
}

function Workloads({ workloads }: { workloads: Workload[] }): ReactNode {
  const [t, language] = [useTexts(), useLanguage()];
  return (
    <TargetTable
      title={t('targets')}
      rows={workloads
        .filter(({ exempt, assigned }) => !exempt || assigned > 0)
        .map((each) => ({ ...each, off: Math.abs(each.assigned - each.target) >= OFF_PERIODS }))}
      more={[
        { title: t('share'), value: ({ share }) => share, show: ({ share }) => numberText(share, language) },
        { title: t('lost'), value: ({ lost }) => lost },
      ]}
    />
  );
}
