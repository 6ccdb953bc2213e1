import { sum } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { slotsOf, type Slot } from '../../school/domain/grid.js';
import { placing } from '../../timetable/domain/events.js';
import { hintsFor } from '../../timetable/domain/hints.js';
import { Layout } from '../../timetable/domain/layout.js';
import { spotsAfter } from '../../timetable/domain/move-lessons.js';
import type { PlannedLesson } from '../../timetable/domain/plan.js';
import { placementsOf, type Spot } from '../../timetable/domain/timetable.js';
import { bandGridOf, bandsInRow, overlapAmong, scoreOf, type Band } from './bands.js';
import type { OptionsState } from './options.js';

interface Trial {
  spots: [Id, Spot][];
  /** How many of the bands' meetings are on that day already. */
  repeats: number;
  cost: number;
}

/**
 * Places a clean row of bands: a meeting of each into one slot that is free for all, and again for as long as each has
 * one left. So a band of six periods that stands beside one of three keeps three for another row.
 */
export const placeRow: Command<OptionsState, { timetableId: Id; row: number }> = {
  name: 'PlaceBandRow',
  decide(state, { timetableId, row }, { now }) {
    found(state.timetables, timetableId, 'timetableId');
    const all = bandsInRow(state, bandGridOf(state), row);
    if (scoreOf(overlapAmong(all)) > 0) {
      throw conflict(
        'row-clashes',
        text(
          'The bands of this row share a teacher or pupils.',
          'Die Bänder dieser Zeile haben Lehrkräfte oder Lernende gemeinsam.',
        ),
      );
    }
    let layout = new Layout(state, placementsOf(state, timetableId));
    const next = ({ meetings }: Band): PlannedLesson | undefined => layout.unplaced(meetings)[0];
    const bands = all.filter(next);
    const spots: [Id, Spot][] = [];
    while (bands.length > 0 && bands.every(next)) {
      const [best] = slotsOf(state.grid)
        .flatMap((slot) => tried(layout, bands, slot) ?? [])
        .sort((a, b) => a.repeats - b.repeats || a.cost - b.cost);
      if (!best && spots.length === 0)
        throw conflict(
          'no-slot',
          text(
            'No slot is free for all bands of this row.',
            'Keine Stunde ist für alle Bänder dieser Zeile frei.',
          ),
        );
      if (!best) break;
      spots.push(...best.spots);
      layout = layout.with(best.spots);
    }
    const place = placing(state, timetableId, now);
    return spots.flatMap(([lessonId, spot]) => place(lessonId, spot));
  },
};

/** The next meeting of each band in one slot, unless that breaks a hard rule. */
function tried(start: Layout, bands: Band[], slot: Slot): Trial | null {
  const repeats = sum(
    bands,
    ({ meetings }) => start.placed(meetings).filter(({ day }) => day === slot.day).length,
  );
  const trial: Trial = { spots: [], repeats, cost: 0 };
  for (const { meetings } of bands) {
    const layout = start.with(trial.spots);
    const lesson = start.unplaced(meetings)[0]!;
    const [hint] = hintsFor(layout, lesson, [slot]);
    if (!hint || hint.faults.some(({ hard }) => hard)) return null;
    trial.cost += hint.cost;
    trial.spots.push(...spotsAfter(layout, [{ lessonId: lesson.id, to: slot }]));
  }
  return trial;
}
