import type { Id } from '../events/domain/event.js';
import { Layout } from '../timetable/domain/layout.js';
import { bindingsOf } from '../timetable/domain/rules/bindings.js';

/** The lessons of the hard faults that are tolerated and stand as they were. For a person's week, that is all of it. */
export function toleratedLessons(layout: Layout): Set<Id> {
  const { state } = layout;
  const keys = [...state.tolerances.keys()];
  const ids = new Set<Id>();
  for (const binding of keys.length > 0 ? bindingsOf(state).all : []) {
    if (binding.rule.weight !== null || !keys.some((key) => key.startsWith(`${binding.key}/`))) continue;
    for (const { key = '', amount, lessons } of binding.kind.check(binding, layout)) {
      if ((state.tolerances.get(`${binding.key}/${key}`)?.amount ?? 0) < amount) continue;
      for (const { lesson } of layout.placed(binding.person ? binding.lessons : lessons)) ids.add(lesson.id);
    }
  }
  return ids;
}

/** Pins those lessons, so that their faults stay and get no worse, and the rules go on binding all else. */
export function holdingTolerated(layout: Layout): Layout {
  const ids = toleratedLessons(layout);
  if (ids.size === 0) return layout;
  const held = { timePinned: true, roomsPinned: true };
  return new Layout(
    layout.state,
    new Map(layout.plan.all.map(({ id }) => [id, { ...layout.placementOf(id), ...(ids.has(id) && held) }])),
  );
}
