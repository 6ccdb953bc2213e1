import { boardOf } from '../duties/domain/board.js';
import { acceptDutyProposal, changeRoster, createRoster } from '../duties/domain/commands.js';
import { DUTY_KINDS, type Duty, type Need } from '../duties/domain/duties.js';
import { candidatesAt } from '../duties/domain/fit.js';
import { editDutyPlaces, setDutyProfile } from '../duties/domain/set-up.js';
import type { IsoDate } from '../school/domain/dates.js';
import { EVERY_WEEK } from '../school/domain/weeks.js';
import type { Author } from './author.js';

/** A roster from a day on that the author's clock has not passed. Friday is left open, to try a proposal on. */
export async function addDuties(author: Author, from: IsoDate): Promise<void> {
  const { grid, rooms, teachers } = author.state;
  const daily = (...periods: number[]): Need[] =>
    periods.flatMap((period) => grid.days.map((_, day) => ({ day, period, teachers: 1, minutes: null })));
  const floors = (pattern: RegExp): string[] =>
    [...rooms.values()].filter(({ code }) => pattern.test(code)).map(({ id }) => id);
  await author.run('duty-places', editDutyPlaces, {
    add: [
      { name: 'Yard', roomIds: floors(/^[12]0/), needs: daily(1.5, 3.5) },
      { name: 'Hall', roomIds: floors(/^[34]0/), needs: daily(-0.5, 1.5, 3.5) },
      { name: 'Upper floor', roomIds: floors(/^[5-8]0/), needs: daily(1.5, 3.5) },
      { name: 'Staff room', kind: 'stand-by', needs: daily(0, 1) },
    ],
  });
  await author.run('duty-exempt', setDutyProfile, { teacherId: [...teachers.keys()][0]!, weight: 0 });
  await author.run('roster', createRoster, { name: 'First term' });
  const rosterId = [...author.state.rosters.keys()][0]!;
  await author.run('roster-dates', changeRoster, { rosterId, published: { from, until: null } });

  for (const kind of DUTY_KINDS) {
    let board = boardOf(author.state, author.state.rosters.get(rosterId)!, kind, from);
    const add: Duty[] = [];
    for (const { placeId, day, period } of board.needs.values()) {
      const post = { placeId, day, period, weeks: EVERY_WEEK };
      const [best] = day < grid.days.length - 1 ? candidatesAt(board, post) : [];
      if (!best || best.bars.length > 0) continue;
      add.push({ ...post, teacherId: best.teacherId, id: '', rosterId, pinned: false });
      board = board.with(add);
    }
    await author.attempt(`duties-${kind}`, acceptDutyProposal, { rosterId, add });
  }
}
