import { Button, Checkbox, Group, NativeSelect, SegmentedControl, Select, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { schoolDayFrom, weekStartOf } from '../../../src/school/domain/calendar';
import { addDays, isIsoDate } from '../../../src/school/domain/dates';
import { defineTexts } from '../i18n/texts';
import { optionsOf, useCalendar, useSchool } from '../school/school';
import { useAddress } from '../ui/address';
import { Pager } from '../ui/Pager';
import { KINDS, useKindNames, type Kind } from './fields';

const useTexts = defineTexts({
  whose: ['Calendar of', 'Kalender von'],
  date: ['Week of', 'Woche vom'],
  today: ['Today', 'Heute'],
  shown: ['Weeks shown', 'Angezeigte Wochen'],
  weeks_one: ['{{count}} week', '{{count}} Woche'],
  weeks_other: ['{{count}} weeks', '{{count}} Wochen'],
  allDays: ['Weekend', 'Wochenende'],
});

const WEEKS = [1, 2, 4, 6];

export interface View {
  kind: Kind;
  owner?: { id: string; code: string };
  date: string;
  from: string;
  to: string;
  weeks: number;
  allDays: boolean;
}

/** Whose calendar the address asks for, and which weeks. Someone who is named for a room starts with that. */
export function useView(ownRoomId?: string): View {
  const school = useSchool();
  const calendar = useCalendar();
  const [address] = useAddress();
  const kinds = KINDS.filter((each) => school[`${each}s`].length > 0);
  const kind =
    kinds.find((each) => each === (address('view') ?? (ownRoomId && 'room'))) ?? kinds[0] ?? 'group';
  const owners: { id: string; code: string }[] = school[`${kind}s`];
  const asked = address('date');
  const date = isIsoDate(asked) ? asked : (schoolDayFrom(calendar, school.today) ?? school.today);
  const [from, weeks] = [
    weekStartOf(calendar, date),
    WEEKS.find((each) => `${each}` === address('weeks')) ?? 1,
  ];
  const first = (kind === 'group' && school.groups.find((group) => group.kind === 'class')) || owners[0];
  const owner = owners.find(({ id }) => id === (address('id') ?? ownRoomId)) ?? first;
  return { kind, owner, date, from, to: addDays(from, 7 * weeks - 1), weeks, allDays: !!address('weekend') };
}

export function CalendarBar({ view }: { view: View }): ReactNode {
  const [t, names] = [useTexts(), useKindNames()];
  const school = useSchool();
  const [, go] = useAddress();
  return (
    <Group gap="xs">
      <SegmentedControl
        data={KINDS.filter((kind) => school[`${kind}s`].length > 0).map((value) => ({
          value,
          label: names(value),
        }))}
        value={view.kind}
        onChange={(kind) => go({ view: kind, id: null })}
      />
      <Select
        key={view.kind}
        aria-label={t('whose')}
        searchable
        limit={200}
        w={190}
        data={optionsOf(school[`${view.kind}s`])}
        value={view.owner?.id}
        onFocus={({ target }) => target.select()}
        onChange={(id) => go({ view: view.kind, id })}
      />
      <Pager onStep={(step) => go({ date: addDays(view.date, 7 * step) })}>
        <TextInput
          type="date"
          aria-label={t('date')}
          value={view.date}
          onChange={({ target }) => isIsoDate(target.value) && go({ date: target.value })}
        />
      </Pager>
      <Button variant="default" onClick={() => go({ date: school.today })}>
        {t('today')}
      </Button>
      <NativeSelect
        aria-label={t('shown')}
        data={WEEKS.map((count) => ({ value: `${count}`, label: t('weeks', { count }) }))}
        value={view.weeks}
        onChange={({ target }) => go({ weeks: target.value })}
      />
      <Checkbox
        label={t('allDays')}
        checked={view.allDays}
        onChange={({ target }) => go({ weekend: target.checked ? 'yes' : null })}
      />
    </Group>
  );
}
