import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { optionYears } from '../../options/domain/events.js';
import { promotingOptions } from '../../options/domain/timetabling.js';
import { codeOf } from '../../school/domain/names.js';
import type { Promotion } from './promote-groups.js';
import type { NewYear, RolloverState } from './rollover.js';
import { structureOf } from './structure.js';

/** Option courses and their blocks go up with their pupils, and end when those leave. */
export function promoteOptions(
  state: RolloverState,
  year: NewYear,
  { next }: Promotion,
  context: Context,
): Event[] {
  const nextClassOf = (pupilId: Id): Id | null => {
    const [classId = ''] = structureOf(state).classesOf(state.pupils.get(pupilId)!.groupIds);
    return year.repeaterIds.includes(pupilId) ? null : (next.get(classId) ?? null);
  };
  return promotingOptions(state, nextClassOf, context);
}

/** "Year 11" is "Year 12" once its classes are. */
export const renameOptionYears = (old: RolloverState, state: RolloverState): Event[] =>
  [...state.optionYears.values()].flatMap((year) => {
    const [was, is] = [old.optionYears.get(year.id)!, year].map(
      ({ groupIds }) => /\d+/.exec(codeOf(state.groups, groupIds[0]!))?.[0],
    );
    const name = year.name.replace(/\d+/, (number) => (number === was && is ? is : number));
    return optionYears.save(state, { ...year, name });
  });
