import { same } from '../../../events/domain/collections.js';
import type { Command } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict, found, invalid, type Refusal } from '../../../events/domain/refusal.js';
import { joinTexts, text, type Text } from '../../../events/domain/text.js';
import { localTime, type LocalTime } from '../../../school/domain/local-time.js';
import { hasStarted } from '../clock.js';
import type { Entry } from '../day.js';
import { decisionOf, inTurn } from '../decide.js';
import { refOf, whenOf, type Decision, type When } from '../decision.js';
import { entryAt, requirePeriod } from '../measure.js';
import { Sketch } from '../sketch.js';
import type { SubstitutionState } from '../substitution.js';
import { contentName, whenText } from '../wording.js';
import {
  holeIn,
  judged,
  lacksAnyone,
  movesOf,
  rivalsOf,
  spoilsDays,
  transfersOf,
  type LessonMove,
  type Transfer,
} from './shifts.js';
import { Week, type Block, type Hold } from './week.js';

/** Moves that settle a vacancy only together. */
export interface Rearrangement {
  moves: LessonMove[];
}

export const HOLD_TEXTS: Record<Hold, Text> = {
  dated: text(
    'It is not a lesson of this week’s timetable.',
    'Das ist kein Unterricht aus dem Plan dieser Woche.',
  ),
  pinned: text('It is pinned in the timetable.', 'Die Stunde ist im Stundenplan fixiert.'),
  decided: text(
    'Part of it has been decided on, or does not take place.',
    'Ein Teil ist schon entschieden oder findet nicht statt.',
  ),
  begun: text('It has begun.', 'Die Stunde hat schon begonnen.'),
};

function cannotMove({ state }: Week, entry: Entry, why: Text, rival = entry): Refusal {
  const [what, when] = [contentName(state, entry.content), whenText(state, entry)];
  const said = text(`${what} (${when.en}) cannot move.`, `${what} (${when.de}) lässt sich nicht verlegen.`);
  return conflict('cannot-move', joinTexts([said, why]), {
    about: rival.edits.map(({ decision }) => `decision:${decision.id}`),
  });
}

function transfersFor(week: Week, moves: LessonMove[]): Transfer[] {
  const { state } = week;
  const shifts = new Map<Block, When>();
  for (const { from, to, roomIds } of moves) {
    for (const id of roomIds) found(state.rooms, id, 'moves');
    const entry = entryAt(state, from);
    const block = week.blockOf(entry);
    if (typeof block === 'string') throw cannotMove(week, entry, HOLD_TEXTS[block]);
    shifts.set(block, { date: to.date, period: to.period + block.period - from.period });
  }
  const transfers = transfersOf(shifts);
  const spelt = (some: LessonMove[]): string[] =>
    some.map(({ from, to }) => JSON.stringify([refOf(from), whenOf(to)])).sort();
  if (!same(spelt(movesOf(transfers)), spelt(moves)))
    throw invalid(
      'moves',
      text(
        'Name each lesson once, by its first period, and move coupled lessons together.',
        'Nennen Sie jede Stunde einmal, mit ihrem Beginn, und verlegen Sie Kopplungen gemeinsam.',
      ),
    );
  return transfers;
}

function requirePlace(week: Week, transfer: Transfer, all: Transfer[]): void {
  const [{ state, dates, now }, { entry, to }] = [week, transfer];
  requirePeriod(state, to.period, 'moves');
  const refuse = (why: Text, rival?: Entry): never => {
    throw cannotMove(week, entry, why, rival);
  };
  if (!dates.includes(to.date) || hasStarted(state, to, now))
    refuse(
      text(
        'Its new time is past, or in no school day of its week.',
        'Die neue Zeit ist vorbei oder kein Schultag dieser Woche.',
      ),
    );
  if (lacksAnyone(week, transfer))
    refuse(
      text(
        'Its teacher or class is absent at the new time.',
        'Lehrkraft oder Klasse ist zur neuen Zeit abwesend.',
      ),
    );
  const rival = rivalsOf(week, transfer).find((other) => !all.some((each) => each.entry === other));
  const what = rival && contentName(state, rival.content);
  if (rival) refuse(text(`${what} is in the way.`, `${what} ist im Weg.`), rival);
}

/** An ordinary move or swap, which answers the first vacancy among its lessons. `reviewCovers` checks its rooms. */
export function decisionToMove(
  state: SubstitutionState,
  { moves }: Rearrangement,
  now: LocalTime,
  id: Id,
): Decision {
  if (!moves[0]) throw invalid('moves', text('Name a lesson to move.', 'Nennen Sie eine Stunde.'));
  const week = new Week(state, moves[0].from.date, now);
  const transfers = transfersFor(week, moves);
  const [open] = transfers.flatMap(({ entry }) => week.day(entry).vacanciesIn(entry));
  if (!open)
    throw conflict(
      'no-vacancy',
      text('None of these lessons needs cover any more.', 'Keine dieser Stunden ist noch zu vertreten.'),
    );
  for (const transfer of transfers) requirePlace(week, transfer, transfers);
  if (holeIn(week, transfers) || spoilsDays(week, transfers))
    throw cannotMove(week, open.entry, text('A class would have a gap.', 'Eine Klasse hätte eine Lücke.'));
  const [fault] = judged(week, moves).faults;
  if (fault) throw cannotMove(week, open.entry, fault.say());

  const sketch = new Sketch(state, id);
  transfers.sort((a, b) => +(b.entry === open.entry) - +(a.entry === open.entry));
  for (const { entry, to } of transfers) sketch.drop(entry, 'moved', { to });
  for (const { entry, to } of transfers) {
    const { roomIds } = moves.find(({ from }) => from.lessonId === entry.lessonId)!;
    sketch.add(to, { ...entry.content, roomIds }, entry);
  }
  const vacancy = { ...refOf(open), absentId: open.absentId };
  const blocks = new Set(transfers.map(({ entry }) => week.blockOf(entry)));
  return decisionOf(sketch, blocks.size > 1 ? 'swap' : 'move', vacancy, { pupils: '', staff: '' });
}

/** Makes all of them, each in the state that those before it leave, or none. */
export const rearrangeWeek: Command<SubstitutionState, { rearrangements: Rearrangement[] }> = {
  name: 'RearrangeWeek',
  decide(state, { rearrangements }, context) {
    const now = localTime(context.now, state.timeZone);
    return inTurn(state, 'rearrangements', rearrangements, (current, each) =>
      decisionToMove(current, each, now, context.newId()),
    );
  },
};
