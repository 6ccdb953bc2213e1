import type { Binding } from '../../timetable/domain/rules/rule-kind.js';
import { countBits } from '../bits.js';
import type { Board } from '../board.js';
import type { Builder } from '../builder.js';
import { WeekConstraint } from '../constraint.js';

/** Someone has lessons in a `part` of the day on at most so many days. */
class DayLimit extends WeekConstraint {
  /** Emptying a day takes several moves, and each has to count. So this is the periods on the lightest days too many. */
  override distance(board: Board): number {
    let over = super.distance(board);
    if (over === 0 || !this.hard) return over;
    const first = this.resource * board.days;
    let periods = 0;
    for (let load = 1; over > 0 && load <= board.periods; load++) {
      for (let day = 0; day < board.days && over > 0; day++) {
        if (countBits(board.mask[first + day]! & this.part) !== load) continue;
        periods += load;
        over--;
      }
    }
    return periods + over;
  }
}

export function addDayLimit(
  builder: Builder,
  { lessons, person }: Pick<Binding, 'lessons' | 'person'>,
  weight: number,
  most: number,
  part = -1,
): WeekConstraint {
  const [resource, closed] = [builder.watch(lessons), builder.dayMasks(person!.closed)];
  const constraint = new DayLimit(builder.members[resource]!, weight, resource, closed, (masks, first) => {
    let used = 0;
    for (let d = 0; d < closed.length; d++) if ((masks[first + d]! & part) !== 0) used++;
    return used - most;
  });
  constraint.part = part;
  builder.constraints.push(constraint);
  return constraint;
}
