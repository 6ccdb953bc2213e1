import { Alert, Checkbox, Group, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { groupBy } from '../../../src/events/domain/collections';
import { useAction } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useSchool } from '../school/school';
import { FigureTable } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Form, type Fields } from '../ui/Form';
import { Section } from '../ui/Section';
import { Choice, hindranceColumn, WindowFields, windowOf } from './fields';
import { useWords } from './meetings';

const useTexts = defineTexts({
  title: ['A round of class councils', 'Eine Runde Klassenkonferenzen'],
  about: [
    'Classes that share no teacher meet at the same time, in as few sittings as possible.',
    'Klassen ohne gemeinsame Lehrkraft tagen gleichzeitig, in möglichst wenigen Sitzungen.',
  ],
  classes: ['Classes', 'Klassen'],
  floating: ['Floating teachers', 'Springer'],
  floats: [
    'They go from council to council, and keep no classes apart.',
    'Sie wechseln zwischen den Konferenzen und trennen keine Klassen.',
  ],
  rooms: ['Rooms', 'Räume'],
  ownRooms: [
    'Without any, each class meets in its own room.',
    'Ohne Angabe tagt jede Klasse im eigenen Raum.',
  ],
  most: ['Most at once', 'Höchstens gleichzeitig'],
  displace: [
    'Lessons give way to the councils, and need cover',
    'Unterricht weicht den Konferenzen und ist zu vertreten',
  ],
  propose: ['Propose sittings', 'Sitzungen vorschlagen'],
  sittings: ['Sittings', 'Sitzungen'],
  count_one: ['1 sitting.', '1 Sitzung.'],
  count_other: ['{{count}} sittings.', '{{count}} Sitzungen.'],
  optimal: ['Fewer are not possible.', 'Weniger sind nicht möglich.'],
  found: ['No fewer were found in the time allowed.', 'Weniger ließen sich in der Zeit nicht finden.'],
  busiest: [
    'In the most councils, and not floating: {{who}}.',
    'In den meisten Konferenzen, ohne Springer zu sein: {{who}}.',
  ],
  undated_one: [
    '1 sitting has no time, and will not be booked.',
    '1 Sitzung hat keine Zeit und wird nicht gebucht.',
  ],
  undated_other: [
    '{{count}} sittings have no time, and will not be booked.',
    '{{count}} Sitzungen haben keine Zeit und werden nicht gebucht.',
  ],
  untaught: [
    'Nobody teaches {{codes}}, so there is no council.',
    'Niemand unterrichtet {{codes}}; dort gibt es keine Konferenz.',
  ],
  widen: [
    'Allow more days or periods, or let lessons give way.',
    'Erlauben Sie mehr Tage oder Stunden, oder lassen Sie Unterricht weichen.',
  ],
  sitting: ['Sitting', 'Sitzung'],
  when: ['When', 'Wann'],
  never: ['No time left', 'Keine Zeit übrig'],
  class: ['Class', 'Klasse'],
  room: ['Room', 'Raum'],
  teachers: ['Teachers', 'Lehrkräfte'],
  missing: ['In the way', 'Im Weg'],
  name: ['Title, before each class’s name', 'Titel, vor dem Namen jeder Klasse'],
  usualName: ['Class council', 'Klassenkonferenz'],
  book_one: ['Book 1 council', '1 Konferenz buchen'],
  book_other: ['Book {{count}} councils', '{{count}} Konferenzen buchen'],
});

export function Councils(): ReactNode {
  const t = useTexts();
  const { teachers, groups, rooms } = useSchool();
  const [classIds, setClassIds] = useState<string[]>([]);
  const [floatingIds, setFloatingIds] = useState<string[]>([]);
  const [roomIds, setRoomIds] = useState<string[]>([]);
  const propose = useAction('post', '/meetings/councils/proposal', { reloads: false });
  const ask = (field: Fields): void => {
    const more = { mostParallel: Number(field('most')) || undefined, displace: !!field('displace') };
    propose.mutate({ body: { classIds, floatingIds, roomIds, ...windowOf(field), ...more } });
  };
  return (
    <Stack>
      <Section title={t('title')} about={t('about')}>
        <Form action={t('propose')} status={propose} onSubmit={ask}>
          <Choice
            withAll
            label={t('classes')}
            records={groups.filter(({ kind }) => kind === 'class')}
            ids={classIds}
            onChange={setClassIds}
          />
          <Group grow align="start">
            <Choice
              label={t('floating')}
              description={t('floats')}
              records={teachers}
              ids={floatingIds}
              onChange={setFloatingIds}
            />
            <Choice
              label={t('rooms')}
              description={t('ownRooms')}
              records={rooms}
              ids={roomIds}
              onChange={setRoomIds}
            />
          </Group>
          <WindowFields />
          <Group align="end">
            <TextInput type="number" name="most" label={t('most')} min={1} max={200} />
            <Checkbox name="displace" label={t('displace')} mb={8} />
          </Group>
        </Form>
      </Section>
      {propose.data && <Sittings proposal={propose.data} terms={propose.variables.body} />}
    </Stack>
  );
}

function Sittings({
  proposal,
  terms,
}: {
  proposal: Dto['CouncilProposalDto'];
  terms: Dto['CouncilQueryDto'];
}): ReactNode {
  const t = useTexts();
  const [, go] = useAddress();
  const edit = useClosingEdit(() => go({ tab: 'booked' }));
  const { day, time, codes } = useWords();
  const { length, floatingIds, displace } = terms;
  const rows = proposal.sittings.flatMap(({ date, period, councils }, index) =>
    councils.map((council, place) => ({
      ...council,
      sitting: index + 1,
      first: place === 0,
      at: date === null || period === null ? null : { date, period },
    })),
  );
  type Row = (typeof rows)[number];
  const councils = rows.flatMap(({ classId, roomId, at }) => (at ? { classId, roomId, ...at } : []));
  const untaught = terms.classIds.filter((id) => !rows.some(({ classId }) => classId === id));
  const undated = proposal.sittings.filter(({ date }) => date === null).length;
  const when = ({ at }: Row): string => (at ? `${day(at.date)}, ${time({ ...at, length })}` : t('never'));
  const busiest = [...groupBy(rows, ({ teacherIds }) => teacherIds)]
    .filter(([id, own]) => own.length > 1 && !floatingIds.includes(id))
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, 3)
    .map(([id, own]) => `${codes([id])} (${own.length})`);
  const action = t('book', { count: councils.length });

  function book(field: Fields): Promise<unknown> {
    return edit(action, '/meetings/councils', {
      body: { title: field('title'), length, floatingIds, displace, councils },
    });
  }
  return (
    <>
      {undated > 0 && (
        <Alert color="yellow">
          {t('undated', { count: undated })} {t('widen')}
        </Alert>
      )}
      {untaught.length > 0 && <Text size="sm">{t('untaught', { codes: codes(untaught) })}</Text>}
      {councils.length > 0 && (
        <Form inline action={action} onSubmit={book}>
          <TextInput
            name="title"
            label={t('name')}
            required
            maxLength={100}
            defaultValue={t('usualName')}
            w={320}
          />
        </Form>
      )}
      <FigureTable
        title={t('sittings')}
        rows={rows}
        tools={
          <Text size="sm" role="status">
            <b>
              {t('count', { count: proposal.sittings.length })} {t(proposal.optimal ? 'optimal' : 'found')}
            </b>{' '}
            {busiest.length > 0 && t('busiest', { who: busiest.join(', ') })}
          </Text>
        }
        columns={[
          {
            title: t('sitting'),
            value: ({ sitting }) => sitting,
            show: ({ sitting, first }) => first && <b>{sitting}</b>,
          },
          { title: t('when'), value: when, show: (row) => row.first && when(row) },
          { title: t('class'), value: ({ classId }) => codes([classId]) },
          { title: t('room'), value: ({ roomId }) => (roomId ? codes([roomId]) : '') },
          {
            title: t('teachers'),
            value: ({ teacherIds }) => codes(teacherIds),
            show: ({ teacherIds }) => codes(teacherIds, 7),
          },
          hindranceColumn(t('missing')),
        ]}
      />
    </>
  );
}
