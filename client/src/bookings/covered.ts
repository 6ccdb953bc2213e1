import { defineTexts } from '../i18n/texts';
import type { Column } from '../ui/FigureTable';

const useTexts = defineTexts({ note: ['Cover plan', 'Vertretungsplan'] });

/** "104", or "104 → Hall" if the cover plan has given it other rooms. */
export const roomsText = (planned: string, { roomsInstead }: { roomsInstead?: string | null }): string =>
  [planned, roomsInstead].filter(Boolean).join(' → ');

/** A column for what else the cover plan has decided, if that is anything. */
export function useCoverColumn<Row extends { coverNote: string | null }>(): (rows: Row[]) => Column<Row>[] {
  const t = useTexts();
  return (rows) =>
    rows.some(({ coverNote }) => coverNote)
      ? [{ title: t('note'), value: ({ coverNote }) => coverNote ?? '' }]
      : [];
}
