import { same, unique } from '../../../events/domain/collections.js';
import type { Command } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict } from '../../../events/domain/refusal.js';
import { text, type Text } from '../../../events/domain/text.js';
import { pupilName } from '../../../options/domain/options.js';
import { localTime } from '../../../school/domain/local-time.js';
import { requireTurn, stages } from '../begin-year.js';
import { carryOvertime, closeOldTerms, endRosters, endTimetables } from '../close-year.js';
import { begunYears, type RolloverState } from '../rollover.js';
import { merged, type Sides } from './merge.js';
import { becoming, namesOf, recordsOf, SHARED, tableOf, YEARLY, type Row } from './parts.js';
import { isPending, plannedYear } from './planning.js';
import { LASTING, twinsOf, withIds } from './twins.js';

export type TakeOver = Omit<Sides, 'school'> & { early?: boolean };

/** Closes the old year, and opens the new one as it has been planned. It records only differences. */
export const takeOverPlan: Command<RolloverState, TakeOver> = {
  name: 'TakeOverPlan',
  // Faults in the plan's drafts were accepted there.
  alwaysForced: true,
  decide(old, { base, plan: stored, early }, context) {
    requirePending(old, stored);
    const plan = withIds(stored, twinsOf(base, old, stored));
    const [year, today] = [plannedYear(plan), localTime(context.now, old.timeZone).date];
    requireTurn(old, { ...year, early }, today);
    const closing = closeOldTerms(old, year, context);
    const school = stages.evolve(old, closing);
    const { id, name, from, to, moves } = year;
    return [
      begunYears.Added.of({ id, name, from, to, at: context.now, moves }),
      ...carryOvertime(old, year, context),
      ...closing,
      ...becoming(school, merged({ base, school, plan }), context.now),
      ...endTimetables(old, today),
      ...endRosters(old, year, today),
    ];
  },
};

export function requirePending(school: RolloverState, plan: RolloverState): void {
  if (isPending(school, plan)) return;
  const { name } = plan.planning!;
  throw conflict('year-begun', text(`${name} has begun already.`, `${name} hat schon begonnen.`), {
    about: ['setting:year'],
  });
}

/** `kept` and `replaced` are said of what the running school has done; `stays`, of what the plan has removed. */
export const OUTCOMES = ['replaced', 'restored', 'stays', 'joined', 'kept'] as const;

export interface Meanwhile {
  what: Text;
  outcome: (typeof OUTCOMES)[number];
}

const NAMED_SETTINGS = {
  grid: text('the grid', 'Zeitraster'),
  bandGrid: text('the rows of bands', 'Zeilen der Bänder'),
  staffingSettings: text('how teaching loads are counted', 'Zählung der Deputate'),
};

/** What taking over does about each change that the running school has made since the plan was begun. */
export function meanwhile({ base, school, plan }: Sides, after: RolloverState): Meanwhile[] {
  const twins = twinsOf(base, school, plan);
  const [joined, planned] = [new Set(twins.values()), withIds(plan, twins)];
  const rows = [...namesOf(SHARED), ...namesOf(YEARLY)].flatMap((name) => {
    const [old, own, next] = [tableOf(base, name), tableOf(school, name), tableOf(after, name)];
    const lasts = (LASTING as readonly string[]).includes(name);
    const outcomeOf = (id: Id): Meanwhile['outcome'] | null => {
      const [was, is, will] = [old.get(id), own.get(id), next.get(id)];
      if (joined.has(id)) return lasts || name === 'pupils' ? 'joined' : null;
      if (!is) return will ? 'restored' : 'kept';
      if (was && lasts && !tableOf(planned, name).has(id)) return 'stays';
      if (!was && name === 'pupils' && will) return 'kept';
      return outcomeFor(was, is, will);
    };
    return unique([...old.keys(), ...own.keys()]).flatMap((id): Meanwhile[] => {
      const outcome = outcomeOf(id);
      const [row, state] = own.has(id) ? [own.get(id)!, school] : [old.get(id)!, base];
      return outcome ? [{ what: recordsOf(name).label(row, state), outcome }] : [];
    });
  });
  const choices = [...after.pupils.keys()].flatMap((id): Meanwhile[] => {
    const [was, is, will] = [base, school, after].map((state) => state.choices.get(id));
    const what = text(`the choices of ${pupilName(after, id)}`, `Wahl von ${pupilName(after, id)}`);
    return same(was, is) ? [] : [{ what, outcome: same(is, will) ? 'kept' : 'replaced' }];
  });
  const settings = namesOf(NAMED_SETTINGS).flatMap((name): Meanwhile[] => {
    const outcome = outcomeFor(base[name], school[name], after[name]);
    return outcome ? [{ what: NAMED_SETTINGS[name], outcome }] : [];
  });
  const all = [...settings, ...rows, ...choices];
  return [...new Map(all.map((each) => [`${each.outcome} ${each.what.en}`, each])).values()].sort(
    (a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome),
  );
}

/** Null if the school has changed nothing. A class's combinations are left out, since they follow from its pupils. */
function outcomeFor(
  was: object | undefined,
  is: object,
  will: object | undefined,
): 'kept' | 'replaced' | null {
  const valueIn = (record: object | undefined, field: string): unknown =>
    (record as Row | undefined)?.[field];
  const changed = Object.keys(is).filter(
    (field) => field !== 'combinations' && !same(valueIn(was, field), valueIn(is, field)),
  );
  if (changed.length === 0) return null;
  return changed.every((field) => same(valueIn(is, field), valueIn(will, field))) ? 'kept' : 'replaced';
}
