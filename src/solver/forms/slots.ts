import { allowedSlots } from '../../timetable/domain/rules/kinds/allowed-slots.js';
import { allowedStarts } from '../../timetable/domain/rules/kinds/allowed-starts.js';
import { breaks } from '../../timetable/domain/rules/kinds/breaks.js';
import { notAcrossBreaks, spansBreak } from '../../timetable/domain/rules/kinds/not-across-breaks.js';
import { rankedSlots, ranking } from '../../timetable/domain/rules/kinds/ranked-slots.js';
import { unavailable } from '../../timetable/domain/rules/kinds/unavailable.js';
import { flagged, form, type Form } from '../builder.js';

const slotForm = (kind: typeof breaks, amount: typeof flagged): Form =>
  form(kind, ({ lessons, params }, weight, builder) => {
    const flags = builder.flags(params.slots);
    builder.costStarts(lessons, weight, (slot, length) => amount(flags, slot, length));
  });

/** Rules about one lesson's time. They become a table of costs, and are never looked at again. */
export const slotForms: Form[] = [
  slotForm(breaks, flagged),
  slotForm(unavailable, flagged),
  slotForm(allowedStarts, (flags, slot) => 1 - flags[slot]!),
  slotForm(allowedSlots, (flags, slot, length) => length - flagged(flags, slot, length)),
  form(rankedSlots, ({ lessons, params }, weight, builder) => {
    const [rankOf, { periods }] = [ranking(params.ranks), builder];
    builder.costStarts(lessons, weight, (slot) => rankOf(Math.floor(slot / periods), slot % periods));
  }),
  form(notAcrossBreaks, ({ lessons, params }, weight, builder) => {
    const { periods, layout } = builder;
    builder.costStarts(lessons, weight, (slot, length) =>
      Number(
        spansBreak(
          layout.state.grid,
          { day: Math.floor(slot / periods), period: slot % periods },
          length,
          params.minutes,
        ),
      ),
    );
  }),
];
