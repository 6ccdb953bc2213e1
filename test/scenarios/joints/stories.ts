import fc from 'fast-check';
import { COMMANDS } from './random-commands.js';
import { PLANNING } from './random-planning.js';

const USUAL = ['wait', 'undo', 'cover', 'option', 'withdrawCover', 'teacherAway'];
/** What a command needs to have happened before it. */
const NEEDS = [
  [/Exam|invigilate/, ['exam', 'invigilate']],
  [/Booking/, ['book']],
  [/rearrange/, ['rearrange']],
  [/^move$/, ['move']],
  [/Meeting/, ['meet']],
  [/Handover/, ['handOver']],
  [/Holiday/, ['holiday']],
  [/Roster/, ['draftRoster']],
  [/rate|post|schedule|policy|partTime|erase/, ['close', 'wait']],
  [/importOlder/, ['saveFile', 'editCourse']],
  [/seat|reblock|Option|Pupil|changeClass/, ['timetableOptions', 'classAway']],
  [/takeOver|planAhead/, ['planAhead', 'takeOver']],
  [/consolidate/, ['handOver']],
  [/carryOver|yearStart/, ['carryOver', 'yearStart']],
] as const;

const some = (names, count) => fc.subarray(names, { minLength: count, maxLength: count });
const DAILY = Object.keys(COMMANDS).filter((name) => !(name in PLANNING));

/** Each story draws on a few commands only, so that these meet often. */
export const stories = fc
  .noShrink(fc.noBias(fc.tuple(some(DAILY, 7), some(Object.keys(PLANNING), 3))))
  .map((names) => names.flat())
  .chain((few) => {
    const needed = NEEDS.flatMap(([pattern, names]) => (few.some((name) => pattern.test(name)) ? names : []));
    const step = fc.record({
      name: fc.constantFrom(...USUAL, ...few, ...needed),
      numbers: fc.array(fc.nat(9999), { minLength: 12, maxLength: 12 }),
      force: fc.constantFrom(false, false, true),
    });
    return fc.noBias(fc.array(fc.noShrink(step), { maxLength: 70, size: 'max' }));
  });
