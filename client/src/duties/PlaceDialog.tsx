import { Button, Group, Input, MultiSelect, Table, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { atSameTime, minutesAt } from '../../../src/duties/domain/duties';
import { difference } from '../../../src/events/domain/records';
import { periodName, slotName, type Slot } from '../../../src/school/domain/grid';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { Dialog } from '../ui/Dialog';
import { optionsOf, useSchool } from '../school/school';
import { AmountField, decimalOf } from '../statistics/fields';
import { Form, type Fields } from '../ui/Form';
import { bellText, numberOrNull, timesOf, type Kind, type Place } from './duties';

type Need = Place['needs'][number];

const useTexts = defineTexts({
  break: ['Place', 'Ort'],
  'stand-by': ['Stand-by rota', 'Bereitschaft'],
  name: ['Name', 'Name'],
  value: ['A cover counts', 'Eine Vertretung zählt'],
  rooms: ['Rooms nearby', 'Räume in der Nähe'],
  nearby: [
    'Who teaches in one of them just before or after is preferred.',
    'Wer direkt davor oder danach dort unterrichtet, wird bevorzugt.',
  ],
  needs: ['Teachers needed', 'Benötigte Lehrkräfte'],
  time: ['Time', 'Zeit'],
  all: ['All days', 'Alle Tage'],
  minutes: ['Minutes', 'Minuten'],
  save: ['Save', 'Speichern'],
  remove: ['Remove it, with its duties', 'Samt Aufsichten entfernen'],
});

/** `edited` is a place, or the kind of a new one. */
export function PlaceDialog({ edited, onClose }: { edited: Place | Kind; onClose: () => void }): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose);
  const { rooms } = useSchool();
  const [kind, place] = typeof edited === 'string' ? [edited, undefined] : [edited.kind, edited];
  const [roomIds, setRoomIds] = useState(place?.roomIds ?? []);
  const [needs, setNeeds] = useState(place?.needs ?? []);

  function save(field: Fields): Promise<unknown> {
    const fields = { name: field('name'), roomIds, needs, value: decimalOf(field('value')) || '1' };
    const changed = place && difference(place, fields);
    const body = place
      ? { change: changed ? [{ id: place.id, ...changed }] : [] }
      : { add: [{ kind, ...fields }] };
    return edit(`${t(kind)}: ${fields.name}`, '/duties/places', { body });
  }
  function remove({ id, name }: Place): void {
    void edit(`${t('remove')}: ${name}`, '/duties/places', { body: { remove: [id] } });
  }

  return (
    <Dialog title={t(kind)} size="xl" onClose={onClose}>
      <Form action={t('save')} onSubmit={save}>
        <Group align="start">
          <TextInput
            flex={1}
            name="name"
            label={t('name')}
            required
            maxLength={100}
            defaultValue={place?.name}
            data-autofocus
          />
          {kind === 'break' && <AmountField name="value" label={t('value')} amount={place?.value ?? '1'} />}
        </Group>
        {kind === 'break' && (
          <MultiSelect
            label={t('rooms')}
            description={t('nearby')}
            searchable
            limit={100}
            data={optionsOf(rooms)}
            value={roomIds}
            onChange={setRoomIds}
          />
        )}
        <Needs kind={kind} needs={needs} onChange={setNeeds} />
        {place && (
          <Group>
            <Editing>
              <Button size="xs" variant="default" c="red.9" onClick={() => remove(place)}>
                {t('remove')}
              </Button>
            </Editing>
          </Group>
        )}
      </Form>
    </Dialog>
  );
}

function Needs({
  kind,
  needs,
  onChange,
}: {
  kind: Kind;
  needs: Need[];
  onChange: (needs: Need[]) => void;
}): ReactNode {
  const t = useTexts();
  const { grid } = useSchool();
  const needAt = (slot: Slot): Need | undefined => needs.find((need) => atSameTime(need, slot));
  const minutesIn = (period: number): number | null =>
    needs.find((need) => need.period === period)?.minutes ?? null;
  function staff(slots: Slot[], teachers: number): void {
    const others = needs.filter((need) => !slots.some((slot) => atSameTime(slot, need)));
    const staffed = slots.map((slot) => ({
      ...slot,
      teachers,
      minutes: needAt(slot)?.minutes ?? minutesIn(slot.period),
    }));
    onChange(
      [...others, ...(teachers > 0 ? staffed : [])].sort((a, b) => a.period - b.period || a.day - b.day),
    );
  }
  const counter = (label: string, slots: Slot[]): ReactNode => {
    const [first, ...others] = slots.map((slot) => needAt(slot)?.teachers);
    return (
      <Input
        type="number"
        size="xs"
        miw={52}
        min={0}
        max={20}
        aria-label={label}
        value={(others.every((each) => each === first) && first) || ''}
        onChange={({ target }) => staff(slots, Number(target.value))}
      />
    );
  };
  return (
    <Table.ScrollContainer minWidth={0} type="native">
      <Table verticalSpacing={2} horizontalSpacing={4} captionSide="top" withRowBorders={false}>
        <Table.Caption ta="left" c="dark" fw={500}>
          {t('needs')}
        </Table.Caption>
        <Table.Thead>
          <Table.Tr>
            {[t('time'), t('all'), ...grid.days.map(({ name }) => name), t('minutes')].map(
              (title, column) => (
                <Table.Th key={column}>{title}</Table.Th>
              ),
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {timesOf(grid, kind).map((period) => {
            const [slots, name] = [grid.days.map((_, day) => ({ day, period })), periodName(grid, period)];
            return (
              <Table.Tr key={period} bg={grid.periods[period - 0.5]?.breakAfter ? 'gray.1' : undefined}>
                <Table.Th scope="row" style={{ whiteSpace: 'nowrap' }}>
                  {name}{' '}
                  <Text span size="xs" c="dimmed">
                    {bellText(grid, period)}
                  </Text>
                </Table.Th>
                <Table.Td pr="md">{counter(`${t('all')} ${name}`, slots)}</Table.Td>
                {slots.map((slot) => (
                  <Table.Td key={slot.day}>{counter(slotName(grid, slot), [slot])}</Table.Td>
                ))}
                <Table.Td pl="md">
                  <Input
                    type="number"
                    size="xs"
                    miw={60}
                    min={1}
                    max={240}
                    aria-label={`${t('minutes')} ${name}`}
                    disabled={!slots.some(needAt)}
                    placeholder={`${minutesAt(grid, { day: -1, period })}`}
                    value={minutesIn(period) ?? ''}
                    onChange={({ target }) =>
                      onChange(
                        needs.map((need) =>
                          need.period === period ? { ...need, minutes: numberOrNull(target.value) } : need,
                        ),
                      )
                    }
                  />
                </Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
