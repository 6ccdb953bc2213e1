import { expect, test } from 'vitest';
import { weightedCases } from '../../../test/support/rule-cases.js';
import { PLAN } from '../../../test/support/school.js';
import { placing } from '../../timetable/domain/events.js';
import { kindNamed } from '../../timetable/domain/rules/catalogue.js';
import { Board } from '../board.js';
import { compile } from '../compile.js';

const WEIGHTED = weightedCases();

// Random schools seldom break some kinds, so each form also has to price the case that its check is tested with.
// Two cannot be pinned: the board holds no virtual room without its real ones, and a pinned room overrules a home room.
const CASES = Object.entries(WEIGHTED).filter(([name]) => name !== 'virtual-room' && name !== 'home-rooms');

test.for(CASES)(
  'the form of %s costs exactly what is broken',
  ([name, [school, params, selectors, cost]]) => {
    school.rule(kindNamed(name), params, { ...selectors, weight: 2 });
    for (const { lesson } of school.layout.placed(school.layout.plan.all))
      school.given(
        ...placing(school.state, PLAN, school.now)(lesson.id, { timePinned: true, roomsPinned: true }),
      );
    const problem = compile(school.layout);
    const board = new Board(problem);
    problem.pinned.forEach((pinned, unit) => pinned && board.place(unit, problem.starts[unit][0]));
    expect(board.cost()).toBe(cost);
  },
);
