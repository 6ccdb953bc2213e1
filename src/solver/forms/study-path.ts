import { pairs } from '../../events/domain/collections.js';
import { sharePupils } from '../../timetable/domain/plan.js';
import {
  bestChoice,
  sectionsIn,
  studyPath,
  type Sections,
} from '../../timetable/domain/rules/kinds/study-path.js';
import type { Board } from '../board.js';
import { form } from '../builder.js';
import { Constraint } from '../constraint.js';
import { NONE } from '../problem.js';

class StudyPath extends Constraint {
  constructor(
    lessons: Int32Array,
    weight: number,
    private readonly subjects: Sections<number>,
    private readonly together: (a: number, b: number) => boolean,
  ) {
    super(lessons, weight);
  }

  breach({ start, problem: { length } }: Board): number {
    // Slots are numbered through the week, and no lesson runs past the end of its day.
    return bestChoice(
      this.subjects,
      (a, b) =>
        start[a] !== NONE &&
        start[b] !== NONE &&
        start[a]! < start[b]! + length[b]! &&
        start[b]! < start[a]! + length[a]! &&
        !this.together(a, b),
    ).overlaps;
  }
}

export const studyPathForm = form(studyPath, ({ lessons }, weight, builder) => {
  if ([...pairs(lessons)].every(([a, b]) => sharePupils(a, b))) return;
  const { all } = builder.layout.plan;
  const subjects = sectionsIn(lessons).map((sections) => sections.map((own) => [...builder.numbersOf(own)]));
  builder.constraints.push(
    new StudyPath(builder.numbersOf(lessons), weight, subjects, (a, b) => sharePupils(all[a]!, all[b]!)),
  );
});
