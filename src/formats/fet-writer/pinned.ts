import { emptyExamsState } from '../../exams/domain/exams.js';
import type { Layout } from '../../timetable/domain/layout.js';
import { Export } from '../output/writer.js';
import { writeFet } from './write-fet.js';

/** A school that did not come from FET, as a FET file with the placements of `layout`. */
export function pinnedAsFet(layout: Layout): string {
  const placements = new Map(layout.plan.all.map(({ id }) => [id, layout.placementOf(id)]));
  const state = {
    ...emptyExamsState(),
    ...layout.state,
    placements: new Map([['solved', placements]]),
  };
  const [file] = writeFet(
    new Export(state, { timetableId: 'solved', language: 'en', now: new Date().toISOString() }),
  );
  return Buffer.from(file!.bytes).toString();
}
