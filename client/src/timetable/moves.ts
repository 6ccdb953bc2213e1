import { same } from '../../../src/events/domain/collections';
import { slotName, type Slot } from '../../../src/school/domain/grid';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { useBoard } from './board';
import type { Lesson } from './lessons';
import type { Placements } from './placements';
import { unforcedIf } from './strict';

export type Verdict = 'free' | 'costly' | 'blocked';

export const SIGNS: Record<Verdict, string> = { free: '✓', costly: '~', blocked: '×' };

export const hintAt = (hints: Dto['HintDto'][] | undefined, slot: Slot | null): Dto['HintDto'] | undefined =>
  hints?.find((hint) => same(hint.slot, slot));

/** A slot without a hint is one that the lesson does not fit into. */
export const verdictOf = (hint: Dto['HintDto'] | undefined): Verdict =>
  !hint || hint.faults.some(({ hard }) => hard) ? 'blocked' : hint.faults.length > 0 ? 'costly' : 'free';

const useTexts = defineTexts({
  move: ['{{name}} to {{slot}}', '{{name}} nach {{slot}}'],
  unplace: ['Take {{name}} off the grid', '{{name}} zurückstellen'],
  many: ['{{count}} lessons', '{{count}} Stunden'],
});

/** Sends moves as one edit. Resolves with false if it was refused. */
export function useMoves(): (label: string, moves: Dto['MoveDto'][], force?: boolean) => Promise<boolean> {
  const edit = useEdit();
  const { timetableId, strict } = useBoard();
  return async (label, moves, force) =>
    !(
      await edit(label, '/timetables/{timetableId}/moves', {
        path: { timetableId },
        body: { moves, force, ...unforcedIf(strict) },
      })
    )?.problem;
}

/**
 * Moves a lesson from where it was `seen` when the user picked it up, and those selected with it by as much.
 * If what they saw stands in the way, nothing is sent, and the side panel offers ways round it.
 */
export function useMove(): (lesson: Lesson, to: Slot | null, seen?: Placements) => void {
  const t = useTexts();
  const send = useMoves();
  const { grid } = useSchool();
  const { placements, marked, selected, hints, strict, select } = useBoard();
  return (lesson, to, seen = placements) => {
    const slotOf = (id: string): Slot | null => seen.get(id)?.slot ?? null;
    const from = slotOf(lesson.id);
    if (same(from, to)) return;
    const label = (name: string): string =>
      to ? t('move', { name, slot: slotName(grid, to) }) : t('unplace', { name });

    if (marked.has(lesson.id) && from) {
      const moves = [...marked].flatMap((lessonId) => {
        const own = slotOf(lessonId);
        const shifted = own &&
          to && { day: own.day + to.day - from.day, period: own.period + to.period - from.period };
        return own ? [{ lessonId, from: own, to: shifted }] : [];
      });
      return void send(label(t('many', { count: moves.length })), moves);
    }

    const known = selected?.id === lesson.id ? hints : undefined;
    const hint = hintAt(known, to);
    const asSeen = hint?.obstacleIds.every((id) => same(slotOf(id), placements.get(id)?.slot));
    const blocked = to && known && verdictOf(hint) === 'blocked' && (asSeen !== false || strict);
    if (blocked) return select(lesson.id, { about: 'ways', to });
    void send(label(lesson.name), [{ lessonId: lesson.id, from, to }]);
  };
}
