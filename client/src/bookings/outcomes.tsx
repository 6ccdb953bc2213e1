import { List } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useEffect } from 'react';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useLink } from '../live/school-link';

const useTexts = defineTexts({
  done_one: ['{{label}}: {{count}} booking', '{{label}}: {{count}} Termin'],
  done_other: ['{{label}}: {{count}} bookings', '{{label}}: {{count}} Termine'],
  skipped: ['{{done}}; {{count}} left out', '{{done}}; {{count}} ausgelassen'],
});

/** Says how many bookings a step took, and why it left out others. That stays until it has been read. */
export function useTellOutcomes(): void {
  const t = useTexts();
  const { outbox } = useLink();
  useEffect(
    () =>
      outbox.onOutcome(({ label }, { receipt }) => {
        const { done, skipped = [] }: Partial<Dto['BookingsReceiptDto']> = receipt ?? {};
        if (done === undefined || (done === 1 && skipped.length === 0)) return;
        const message = t('done', { label, count: done });
        if (skipped.length === 0) return void notifications.show({ message });
        notifications.show({
          color: 'orange',
          autoClose: false,
          title: t('skipped', { done: message, count: skipped.length }),
          message: (
            <List size="sm" c="dark" mah={240} style={{ overflowY: 'auto' }} tabIndex={0}>
              {skipped.map((why, index) => (
                <List.Item key={index}>{why}</List.Item>
              ))}
            </List>
          ),
        });
      }),
    [outbox, t],
  );
}
