import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { WISH_LEVELS } from '../../../src/duties/domain/duties';
import { difference } from '../../../src/events/domain/records';
import { isBreak, periodName } from '../../../src/school/domain/grid';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { byId, fullName, useSchool } from '../school/school';
import { Empty } from '../ui/Empty';
import { FigureTable } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Loaded } from '../ui/Loaded';
import { numberOrNull, timesOf, useLevels, useSetUp, useWishText, type Place, type Wish } from './duties';

type SetUp = Dto['DutySetUpDto'];
type Terms = Dto['DutyProfileDto'] & { who: string };

const useTexts = defineTexts({
  title: ['Teachers’ terms for duties', 'Aufsichtsvorgaben der Lehrkräfte'],
  about: [
    'All minutes are shared out by weight: 10 gets twice as many as 5, and 0 exempts. Choose a teacher to change their terms.',
    'Alle Minuten werden nach Gewicht verteilt: 10 erhält doppelt so viele wie 5, und 0 befreit. Zum Ändern eine Lehrkraft wählen.',
  ],
  none: ['The school has no teachers yet.', 'Die Schule hat noch keine Lehrkräfte.'],
  data: ['Go to the school data', 'Zu den Stammdaten'],
  teacher: ['Teacher', 'Lehrkraft'],
  weight: ['Weight', 'Gewicht'],
  exempt: ['exempt', 'befreit'],
  mostPerDay: ['Most a day', 'Höchstens am Tag'],
  mostPerWeek: ['Most a week', 'Höchstens je Woche'],
  wishes: ['Wishes', 'Wünsche'],
  level: ['Wish', 'Wunsch'],
  place: ['Place', 'Ort'],
  day: ['Day', 'Tag'],
  time: ['Time', 'Zeit'],
  any: ['Any', 'Beliebig'],
  break: ['Break {{name}}', 'Pause {{name}}'],
  period: ['Period {{name}}', 'Stunde {{name}}'],
  add: ['Add a wish', 'Wunsch hinzufügen'],
  remove: ['Remove the wish', 'Wunsch entfernen'],
  save: ['Save', 'Speichern'],
});

export function TeacherTerms(): ReactNode {
  return <Loaded query={useSetUp()}>{(setUp) => <TermsTable setUp={setUp} />}</Loaded>;
}

function TermsTable({ setUp }: { setUp: SetUp }): ReactNode {
  const t = useTexts();
  const wishText = useWishText(setUp.places);
  const [edited, setEdited] = useState<Terms | null>(null);
  const profiles = byId(setUp.profiles);
  const rows = useSchool().teachers.flatMap((teacher) => {
    const profile = profiles.get(teacher.id);
    return profile ? { ...profile, who: fullName(teacher) } : [];
  });
  if (rows.length === 0)
    return <Empty next={{ page: 'data?tab=teachers', label: t('data') }}>{t('none')}</Empty>;
  return (
    <Stack maw={1040}>
      <FigureTable
        title={t('title')}
        tools={<Text size="sm">{t('about')}</Text>}
        rows={rows}
        columns={[
          { title: t('teacher'), value: ({ who }) => who, open: setEdited },
          { title: t('weight'), value: ({ weight }) => weight, show: ({ weight }) => weight || t('exempt') },
          ...(['mostPerDay', 'mostPerWeek'] as const).map((limit) => ({
            title: t(limit),
            value: (row: Terms) => row[limit] ?? setUp.settings[limit],
          })),
          { title: t('wishes'), value: ({ wishes }) => wishes.map(wishText).join('; ') },
        ]}
      />
      {edited && <TermsDialog terms={edited} setUp={setUp} onClose={() => setEdited(null)} />}
    </Stack>
  );
}

function TermsDialog({
  terms,
  setUp,
  onClose,
}: {
  terms: Terms;
  setUp: SetUp;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const patch = useClosingEdit(onClose, 'patch');
  const [wishes, setWishes] = useState(terms.wishes);
  function save(field: Fields): Promise<unknown> {
    const limits = {
      mostPerDay: numberOrNull(field('mostPerDay')),
      mostPerWeek: numberOrNull(field('mostPerWeek')),
    };
    const body = difference(terms, { weight: Number(field('weight')), ...limits, wishes })?.to ?? {};
    return patch(`${t('title')}: ${terms.who}`, '/duties/teachers/{teacherId}', {
      path: { teacherId: terms.id },
      body,
    });
  }
  return (
    <Dialog title={terms.who} size="xl" onClose={onClose}>
      <Form action={t('save')} onSubmit={save}>
        <Group grow>
          <TextInput
            type="number"
            name="weight"
            label={t('weight')}
            required
            min={0}
            max={100}
            defaultValue={terms.weight}
            data-autofocus
          />
          {(['mostPerDay', 'mostPerWeek'] as const).map((limit) => (
            <TextInput
              key={limit}
              type="number"
              name={limit}
              label={t(limit)}
              min={0}
              max={50}
              placeholder={`${setUp.settings[limit]}`}
              defaultValue={terms[limit] ?? ''}
            />
          ))}
        </Group>
        {wishes.map((wish, index) => (
          <Group key={index} gap="xs" align="end" wrap="nowrap">
            <WishFields
              wish={wish}
              places={setUp.places}
              onChange={(changed) => setWishes(wishes.with(index, changed))}
            />
            <IconButton
              icon={IconX}
              label={t('remove')}
              mb={4}
              onClick={() => setWishes(wishes.toSpliced(index, 1))}
            />
          </Group>
        ))}
        <Group>
          <Button
            size="xs"
            variant="default"
            onClick={() =>
              setWishes([...wishes, { level: 'preferred', placeId: null, day: null, period: null }])
            }
          >
            {t('add')}
          </Button>
        </Group>
      </Form>
    </Dialog>
  );
}

function WishFields({
  wish,
  places,
  onChange,
}: {
  wish: Wish;
  places: Place[];
  onChange: (wish: Wish) => void;
}): ReactNode {
  const [t, level] = [useTexts(), useLevels()];
  const { grid } = useSchool();
  const timesAt = (placeId: string | null): number[] => {
    const kind = places.find(({ id }) => id === placeId)?.kind;
    return kind ? timesOf(grid, kind) : [...timesOf(grid, 'break'), ...timesOf(grid, 'stand-by')];
  };
  const choice = (
    label: string,
    value: string | number | null,
    options: [string | number, string][],
    set: (value: string) => Partial<Wish>,
  ): ReactNode => (
    <NativeSelect
      flex={1}
      label={label}
      value={value ?? ''}
      data={options.map(([value, label]) => ({ value: `${value}`, label }))}
      onChange={({ target }) => onChange({ ...wish, ...set(target.value) })}
    />
  );
  const any: [string, string] = ['', t('any')];
  const times = timesAt(wish.placeId).map((each): [number, string] => [
    each,
    t(isBreak(each) ? 'break' : 'period', { name: periodName(grid, each) }),
  ]);
  return (
    <>
      {choice(
        t('level'),
        wish.level,
        WISH_LEVELS.map((each) => [each, level(each)]),
        (value) => ({ level: value as Wish['level'] }),
      )}
      {choice(
        t('place'),
        wish.placeId,
        [any, ...places.map(({ id, name }): [string, string] => [id, name])],
        (id) => ({
          placeId: id || null,
          period: timesAt(id).find((each) => each === wish.period) ?? null,
        }),
      )}
      {choice(
        t('day'),
        wish.day,
        [any, ...grid.days.map(({ name }, day): [number, string] => [day, name])],
        (day) => ({ day: numberOrNull(day) }),
      )}
      {choice(t('time'), wish.period, [any, ...times], (period) => ({ period: numberOrNull(period) }))}
    </>
  );
}
