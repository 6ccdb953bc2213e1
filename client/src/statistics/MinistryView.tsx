import { Group, Select, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { optionsOf, useSchool } from '../school/school';
import { Dialog } from '../ui/Dialog';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Loaded } from '../ui/Loaded';
import { RangeFields, usePeriodColumns, useRange } from './range';

type Case = Dto['MinistryCaseDto'];
type Line = Exclude<keyof Dto['MinistryReturnDto'], 'cases'>;

const staffed =
  (...ways: Case['staffing'][]) =>
  ({ staffing }: Case): boolean =>
    ways.includes(staffing);
const inB = (each: Case): boolean => !staffed('move', 'open')(each);
const because =
  (category: Case['category']) =>
  (each: Case): boolean =>
    inB(each) && each.category === category;

/** Each line's mark on the form, and which cases lie behind it. */
const LINES: [line: Line, mark: string, holds?: (each: Case) => boolean][] = [
  ['A', 'A'],
  ['B', 'B', inB],
  ['BI', 'B.I', because('illness')],
  ['BII', 'B.II', because('official')],
  ['BIII', 'B.III', because('other')],
  ['Ca', 'C.a', staffed('merge', 'reserve', 'coSupervision')],
  ['merge', '', staffed('merge')],
  ['reserve', '', staffed('reserve')],
  ['coSupervision', '', staffed('coSupervision')],
  ['Cb', 'C.b', staffed('overtime', 'inLieu')],
  ['overtime', '', staffed('overtime')],
  ['inLieu', '', staffed('inLieu')],
  ['D', 'D', staffed('cancelled')],
  ['move', '–', staffed('move')],
  ['open', '–', staffed('open')],
];

const useTexts = defineTexts({
  title: ['Ministry return', 'Meldung an das Ministerium'],
  groupId: ['Year or class', 'Jahrgang oder Klasse'],
  fromPeriod: ['From period', 'Von Stunde'],
  toPeriod: ['To period', 'Bis Stunde'],
  line: ['Line', 'Zeile'],
  what: ['What', 'Was'],
  periods: ['Periods', 'Stunden'],
  A: ['Timetabled', 'Laut Stundenplan'],
  B: ['Not given as planned', 'Nicht planmäßig erteilt'],
  BI: ['through illness', 'wegen Krankheit'],
  BII: ['through official business', 'aus dienstlichen Gründen'],
  BIII: ['for other reasons', 'aus anderen Gründen'],
  Ca: ['Covered by organisational means', 'Organisatorisch aufgefangen'],
  merge: ['merged', 'zusammengelegt'],
  reserve: ['stand-by or supply teacher', 'Bereitschaft oder mobile Reserve'],
  coSupervision: ['minded beside another group', 'mitbetreut'],
  Cb: ['Covered by teachers of the school', 'Durch Lehrkräfte der Schule vertreten'],
  overtime: ['as overtime', 'als Mehrarbeit'],
  inLieu: ['in lieu of another lesson', 'statt einer anderen Stunde'],
  D: ['Cancelled', 'Ersatzlos entfallen'],
  move: ['Moved, and so left out', 'Verlegt, daher nicht gezählt'],
  open: ['Still undecided, and so left out', 'Noch offen, daher nicht gezählt'],
});

export function MinistryView(): ReactNode {
  const t = useTexts();
  const { groups, grid } = useSchool();
  const [address, go] = useAddress();
  const [opened, open] = useState<(typeof LINES)[number] | null>(null);
  const periodColumns = usePeriodColumns();
  const period = (name: string): number | undefined => (address(name) ? Number(address(name)) : undefined);
  const query = {
    ...useRange(),
    groupId: address('groupId') ?? undefined,
    fromPeriod: period('fromPeriod'),
    toPeriod: period('toPeriod'),
  };
  const periods = grid.periods.map(({ name }, at) => ({ value: String(at), label: name }));
  const choices = {
    groupId: optionsOf(groups.filter(({ kind }) => kind === 'year' || kind === 'class')),
    fromPeriod: periods,
    toPeriod: periods,
  };
  const columnsFor = (figures: Dto['MinistryReturnDto']): Column<(typeof LINES)[number]>[] => [
    { title: t('line'), value: ([, mark]) => mark },
    { title: t('what'), value: ([line]) => t(line as Exclude<Line, 'cancelled'>) },
    {
      title: t('periods'),
      value: ([line]) => figures[line],
      open,
      opens: ([, , holds]) => holds !== undefined,
    },
  ];
  return (
    <Stack maw={720} gap="xs">
      <Group gap="xs">
        <RangeFields />
        {(['groupId', 'fromPeriod', 'toPeriod'] as const).map((name) => (
          <Select
            key={name}
            size="xs"
            w={130}
            label={t(name)}
            clearable
            data={choices[name]}
            value={address(name)}
            onChange={(value) => go({ [name]: value })}
          />
        ))}
      </Group>
      <Loaded query={useRead('/statistics/ministry', { query })}>
        {(figures) => (
          <>
            <FigureTable title={t('title')} columns={columnsFor(figures)} rows={LINES} />
            {opened?.[2] && (
              <Dialog title={t(opened[0] as Exclude<Line, 'cancelled'>)} size="xl" onClose={() => open(null)}>
                <FigureTable
                  title={t('title')}
                  columns={periodColumns}
                  rows={figures.cases.filter(opened[2])}
                />
              </Dialog>
            )}
          </>
        )}
      </Loaded>
    </Stack>
  );
}
