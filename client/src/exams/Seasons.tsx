import {
  Anchor,
  Button,
  Checkbox,
  Group,
  MultiSelect,
  SimpleGrid,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { listed } from '../../../src/events/domain/text';
import { BLANK_SEASON } from '../../../src/exams/domain/exams';
import { numberOrNull } from '../duties/duties';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { byId, optionsOf, useSchool } from '../school/school';
import { usePeriods } from '../substitution/cover';
import { Empty } from '../ui/Empty';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { editOf, listOf, useNames, useWords, type Overview, type Season } from './exams';
import { CountField, DatesFields, LimitFields, limitsFrom } from './fields';

const useTexts = defineTexts({
  seasons: ['Seasons', 'Prüfungsphasen'],
  add: ['Add a season', 'Prüfungsphase anlegen'],
  none: [
    'A season is a range of dates within which Belfry schedules exams: a fortnight of finals, or a term’s tests. Add one.',
    'In einer Prüfungsphase plant Belfry die Termine: zwei Wochen Abschlussprüfungen oder die Klausuren eines Halbjahrs.',
  ],
  name: ['Name', 'Name'],
  exams: ['Exams', 'Prüfungen'],
  placed: ['{{placed}} of {{all}} have a date', '{{placed}} von {{all}} haben einen Termin'],
  starts: ['Exams start in period', 'Prüfungen beginnen in Stunde'],
  own: ['Only in a lesson of the exam’s own subject', 'Nur in einer Stunde des geprüften Fachs'],
  perRoom: ['Most exams in one room', 'Höchstzahl je Raum'],
  seats: ['Seats in {{room}}', 'Plätze in {{room}}'],
  staff: ['Invigilators in {{room}}', 'Aufsichten in {{room}}'],
  unknown: ['unknown', 'unbekannt'],
  free: ['No lessons during the season for', 'Während der Phase ohne Unterricht'],
  exempt: ['Exempt from invigilation', 'Von der Aufsicht befreit'],
  limits: ['The limits are for one pupil.', 'Die Höchstzahlen am Tag und je Woche gelten je Prüfling.'],
});

export function Seasons({ overview: { seasons, exams } }: { overview: Overview }): ReactNode {
  const [t, words, names] = [useTexts(), useWords(), useNames()];
  const [open, setOpen] = useState<{ season?: Season } | null>(null);
  function progressOf({ id }: Season): string {
    const own = exams.filter(({ seasonId }) => seasonId === id);
    return t('placed', { placed: own.filter(({ start }) => start).length, all: own.length });
  }
  const columns: Column<Season>[] = [
    { title: t('name'), value: ({ name }) => name, open: (season) => setOpen({ season }) },
    { title: words('from'), value: ({ from }) => from, show: ({ from }) => names.date(from) },
    { title: words('to'), value: ({ to }) => to, show: ({ to }) => names.date(to) },
    {
      title: words('rooms'),
      value: ({ rooms }) =>
        listed(
          rooms.map(({ roomId }) => names.room(roomId)),
          8,
        ),
    },
    {
      title: t('exams'),
      value: progressOf,
      show: (season) => (
        <Anchor component={Link} inherit to={{ search: `tab=exams&season=${season.id}` }}>
          {progressOf(season)}
        </Anchor>
      ),
    },
  ];
  return (
    <Stack gap="sm">
      <Group>
        <Editing>
          <Button size="xs" onClick={() => setOpen({})}>
            {t('add')}…
          </Button>
        </Editing>
      </Group>
      {seasons.length > 0 ? (
        <FigureTable title={t('seasons')} columns={columns} rows={seasons} />
      ) : (
        <Empty>{t('none')}</Empty>
      )}
      {open && <SeasonDialog season={open.season} onClose={() => setOpen(null)} />}
    </Stack>
  );
}

function SeasonDialog({ season, onClose }: { season?: Season; onClose: () => void }): ReactNode {
  const [t, words, names] = [useTexts(), useWords(), useNames()];
  const { rooms, groups, teachers } = useSchool();
  const periods = usePeriods();
  const was = season ?? BLANK_SEASON;
  const [roomIds, setRoomIds] = useState(was.rooms.map(({ roomId }) => roomId));
  const title = season?.name ?? t('add');
  const edit = useClosingEdit(onClose);

  function save(field: Fields): Promise<unknown> {
    const fields = {
      name: field('name'),
      from: field('from'),
      to: field('to'),
      starts: listOf(field('starts'))
        .map(Number)
        .sort((a, b) => a - b),
      inOwnLessons: field('inOwnLessons') !== '',
      rooms: roomIds.map((roomId) => ({
        roomId,
        seats: numberOrNull(field(`seats-${roomId}`)),
        invigilators: Number(field(`staff-${roomId}`)),
      })),
      examsPerRoom: Number(field('examsPerRoom')),
      ...limitsFrom(field),
      freeGroupIds: listOf(field('freeGroupIds')),
      exemptIds: listOf(field('exemptIds')),
    };
    return edit(title, '/exams/seasons/edits', { body: editOf(season, fields) });
  }

  return (
    <Dialog title={title} size="46rem" onClose={onClose}>
      <Form action={words('save')} onSubmit={save}>
        <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xs">
          <TextInput
            data-autofocus
            required
            withAsterisk={false}
            name="name"
            label={t('name')}
            maxLength={200}
            defaultValue={was.name}
          />
          <DatesFields dates={was} />
          <LimitFields limits={was} />
          <CountField required name="examsPerRoom" label={t('perRoom')} max={100} count={was.examsPerRoom} />
        </SimpleGrid>
        <Text size="xs" c="dimmed">
          {t('limits')}
        </Text>
        <MultiSelect name="starts" label={t('starts')} data={periods} defaultValue={was.starts.map(String)} />
        <Checkbox name="inOwnLessons" label={t('own')} defaultChecked={was.inOwnLessons} />
        <MultiSelect
          searchable
          label={words('rooms')}
          data={optionsOf(rooms)}
          value={roomIds}
          onChange={setRoomIds}
        />
        <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
          {roomIds.flatMap((id) => {
            const [room, terms] = [names.room(id), was.rooms.find(({ roomId }) => roomId === id)];
            const capacity = `${byId(rooms).get(id)?.capacity ?? t('unknown')}`;
            return [
              <CountField
                key={`seats-${id}`}
                size="xs"
                name={`seats-${id}`}
                label={t('seats', { room })}
                placeholder={capacity}
                count={terms?.seats ?? null}
              />,
              <CountField
                key={`staff-${id}`}
                size="xs"
                name={`staff-${id}`}
                label={t('staff', { room })}
                required
                min={0}
                max={50}
                count={terms?.invigilators ?? 1}
              />,
            ];
          })}
        </SimpleGrid>
        <MultiSelect
          searchable
          limit={100}
          name="freeGroupIds"
          label={t('free')}
          data={optionsOf(groups)}
          defaultValue={was.freeGroupIds}
        />
        <MultiSelect
          searchable
          name="exemptIds"
          label={t('exempt')}
          data={optionsOf(teachers)}
          defaultValue={was.exemptIds}
        />
        {season && (
          <Group>
            <Editing>
              <Button
                size="xs"
                variant="subtle"
                color="red"
                onClick={() => void edit(title, '/exams/seasons/edits', { body: { remove: [season.id] } })}
              >
                {words('remove')}
              </Button>
            </Editing>
          </Group>
        )}
      </Form>
    </Dialog>
  );
}
