import { NativeSelect, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { sum, unique } from '../../../src/events/domain/collections';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { byId, useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';

const useTexts = defineTexts({
  timetable: ['Timetable', 'Stundenplan'],
  rush: ['Rush hour', 'Stoßzeit'],
  days: ['Days', 'Tage'],
  day: ['Day', 'Tag'],
  week: ['Week', 'Woche'],
  activities: ['Activities', 'Veranstaltungen'],
  most: ['Most on one path', 'Höchstzahl eines Wegs'],
  mean: ['Mean per path', 'Mittel je Weg'],
  congestion: ['Congestion, %', 'Andrang, %'],
  carPooling: ['Car-pooling, %', 'Fahrgemeinschaften, %'],
  about: [
    'Congestion is the share of activities that start at the rush hour. Car-pooling is the share of paths whose first and last activities start when those of another path do.',
    'Andrang ist der Anteil der Veranstaltungen, die zur Stoßzeit beginnen. Fahrgemeinschaften: der Anteil der Wege, deren erste und letzte Veranstaltung mit denen eines anderen beginnen.',
  ],
  paths: ['Activities of each path', 'Veranstaltungen je Weg'],
  path: ['Path', 'Weg'],
  unplaced: ['Not placed', 'Nicht verplant'],
  clashes: ['Clashes', 'Überschneidungen'],
  noTimetable: ['The figures need a timetable.', 'Die Kennzahlen brauchen einen Stundenplan.'],
  noPaths: [
    'Enter study paths first, or import a .cou file with its .che.',
    'Bitte erst Studienwege anlegen, oder eine .cou-Datei mit ihrer .che importieren.',
  ],
  import: ['Import', 'Importieren'],
});

export function PathFigures(): ReactNode {
  const t = useTexts();
  const [language, navigate, { pathTo }] = [useLanguage(), useNavigate(), useMembership()];
  const { grid, groups } = useSchool();
  const [address, go] = useAddress();
  const timetables = useRead('/timetables', {}, { watch: ['timetable', 'publication'] }).data;
  const timetable =
    timetables?.find(({ id }) => id === address('version')) ??
    timetables?.find(({ inForce }) => inForce) ??
    timetables?.[0];
  const figures = useRead(
    '/timetables/{timetableId}/path-figures',
    timetable ? { path: { timetableId: timetable.id }, query: { rush: address('rush') ?? undefined } } : null,
    { keep: true },
  );
  if (timetables?.length === 0)
    return <Empty next={{ page: 'timetable', label: t('timetable') }}>{t('noTimetable')}</Empty>;

  const percent = (share: number): number => Math.round(1000 * share) / 10;
  const decimal = (
    title: string,
    value: (row: Dto['PathDayDto']) => number,
    foot?: number,
  ): Column<Dto['PathDayDto']> => ({
    title,
    value,
    show: (row) => numberText(value(row), language),
    foot: foot === undefined ? undefined : numberText(foot, language),
  });
  const codes = byId(groups);
  const ofPaths: Column<Dto['PathWeekDto']>[] = [
    {
      title: t('path'),
      value: ({ id }) => codes.get(id)?.code ?? '',
      open: ({ id }) =>
        void navigate(
          `${pathTo('timetable')}?${new URLSearchParams({ version: timetable!.id, by: 'class', of: id })}`,
        ),
    },
    ...grid.days.map(({ name }, day) => ({
      title: name,
      value: ({ activities }: Dto['PathWeekDto']) => activities[day] ?? 0,
    })),
    ...(['unplaced', 'clashes'] as const).map((name): Column<Dto['PathWeekDto']> => ({
      title: t(name),
      value: (row) => row[name],
      show: (row) => (
        <Text span inherit {...(row[name] > 0 && { c: 'red.9', fw: 700 })}>
          {row[name]}
        </Text>
      ),
    })),
  ];
  return (
    <Loaded query={figures}>
      {({ rush, congestion, carPooling, days, paths }) =>
        paths.length === 0 ? (
          <Empty next={{ page: 'import', label: t('import') }}>{t('noPaths')}</Empty>
        ) : (
          <Stack gap="xs" maw={1000}>
            <FigureTable
              title={t('days')}
              rows={days}
              columns={[
                { title: t('day'), value: ({ day }) => grid.days[day]?.name ?? '', foot: t('week') },
                decimal(
                  t('activities'),
                  (day) => day.activities,
                  sum(days, (day) => day.activities),
                ),
                decimal(t('most'), (day) => day.most),
                decimal(t('mean'), (day) => Math.round(100 * day.mean) / 100),
                decimal(t('congestion'), (day) => percent(day.congestion), percent(congestion)),
                decimal(t('carPooling'), (day) => percent(day.carPooling), percent(carPooling)),
              ]}
              tools={
                <>
                  <NativeSelect
                    size="xs"
                    label={t('timetable')}
                    data={timetables?.map(({ id, name }) => ({ value: id, label: name }))}
                    value={timetable?.id}
                    onChange={({ target }) => go({ version: target.value })}
                  />
                  <NativeSelect
                    size="xs"
                    label={t('rush')}
                    data={unique(grid.periods.map(({ start }) => start))}
                    value={rush}
                    onChange={({ target }) => go({ rush: target.value })}
                  />
                </>
              }
            />
            <Text size="xs" c="dimmed">
              {t('about')}
            </Text>
            <FigureTable
              title={t('paths')}
              rows={paths}
              columns={ofPaths}
              tools={<Text fw={600}>{t('paths')}</Text>}
            />
          </Stack>
        )
      }
    </Loaded>
  );
}
