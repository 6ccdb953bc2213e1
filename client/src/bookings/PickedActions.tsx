import { Button, Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMembership } from '../shell/membership';
import { BookingDialog } from './BookingDialog';
import { pickedFrom, type Booking } from './fields';
import { ShiftDialog } from './ShiftDialog';

const useTexts = defineTexts({
  picked: ['{{count}} selected', '{{count}} ausgewählt'],
  change: ['Change…', 'Ändern…'],
  shift: ['Copy or move…', 'Kopieren oder verschieben…'],
  remove: ['Remove', 'Entfernen'],
});

/** Removes bookings: any for a planner, and otherwise one's own. */
export function useRemove(): (picked: Booking[]) => void {
  const t = useTexts();
  const edit = useEdit();
  const route = useMembership().may('bookings.edit') ? '/bookings/remove' : '/bookings/own/remove';
  return (picked) => void edit(t('remove'), route, { body: { which: pickedFrom(picked) } });
}

export function PickedActions({ picked }: { picked: Booking[] }): ReactNode {
  const t = useTexts();
  const remove = useRemove();
  const [changing, change] = useState<Booking | null>(null);
  const [shifting, shift] = useState<Booking[] | null>(null);
  const look = { size: 'xs', variant: 'default', disabled: picked.length === 0 };
  return (
    <Group gap="xs">
      <Text size="sm" role="status">
        {t('picked', { count: picked.length })}
      </Text>
      {useMembership().may('bookings.edit') && (
        <>
          <Editing>
            <Button {...look} disabled={picked.length !== 1} onClick={() => change(picked[0]!)}>
              {t('change')}
            </Button>
            <Button {...look} onClick={() => shift(picked)}>
              {t('shift')}
            </Button>
          </Editing>
        </>
      )}
      <Editing>
        <Button {...look} onClick={() => remove(picked)}>
          {t('remove')}
        </Button>
      </Editing>
      {changing && <BookingDialog start={changing} onClose={() => change(null)} />}
      {shifting && <ShiftDialog source={{ picked: shifting }} onClose={() => shift(null)} />}
    </Group>
  );
}
