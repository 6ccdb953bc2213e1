import type { Review } from '../../../events/domain/command.js';
import type { Event, Id } from '../../../events/domain/event.js';
import { changeSettings } from '../../../school/domain/commands.js';
import { fitsGrid, type Slot } from '../../../school/domain/grid.js';
import { editGroups, editRooms, editTeachers } from '../../../school/domain/master-data.js';
import { rules } from '../events.js';
import { kindNamed } from '../rules/catalogue.js';
import type { Rule } from '../rules/rule.js';
import type { TimetableState } from '../timetable.js';

const REMOVING = [editTeachers, editGroups, editRooms].map(({ name }) => name);

/** Rules let go of the teachers, groups, rooms and slots that a planner removes. One that then binds nobody goes too. */
export const pruneRules: Review<TimetableState> = ({ command, before, after }) => {
  const prune = REMOVING.includes(command)
    ? withoutRemoved
    : command === changeSettings.name && before.grid !== after.grid
      ? withinGrid
      : null;
  return prune ? [...after.rules.values()].flatMap((rule) => prune(after, rule)) : [];
};

function withoutRemoved(state: TimetableState, rule: Rule): Event[] {
  if (!rule.whom) return [];
  const { type, ids, except } = rule.whom;
  const left = (some: Id[]): Id[] => some.filter((id) => state[type].has(id));
  const whom = { type, ids: ids && left(ids), ...(except && { except: left(except) }) };
  return whom.ids?.length === 0 && ids!.length > 0
    ? [rules.Removed.of(rule)]
    : rules.save(state, { ...rule, whom });
}

function withinGrid(state: TimetableState, rule: Rule): Event[] {
  const params = { ...rule.params };
  const fitting = (slots: Slot[]): Slot[] => slots.filter((slot) => fitsGrid(state.grid, slot));
  for (const [name, type] of Object.entries(kindNamed(rule.kind).params)) {
    if (type === 'slots') params[name] = fitting(params[name] as Slot[]);
    if (type === 'ranks') params[name] = (params[name] as Slot[][]).map(fitting);
    if (type === 'period') params[name] = Math.min(params[name] as number, state.grid.periods.length - 1);
  }
  return rules.save(state, { ...rule, params });
}
