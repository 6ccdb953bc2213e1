import { groupBy } from '../../events/domain/collections.js';
import type { PlannedLesson } from '../../timetable/domain/plan.js';
import { coupled } from '../../timetable/domain/rules/kinds/coupled.js';
import { pupilClash, roomClash, teacherClash } from '../../timetable/domain/rules/kinds/no-clash.js';
import { form, type Builder, type Form } from '../builder.js';

/** A person's resources: one for each kind of week in which they have lessons. */
const resourcesOfPerson = (builder: Builder, lessons: readonly PlannedLesson[]): Map<number, number> =>
  new Map(
    builder.layout.plan.layerCount === 1
      ? [[0, builder.resourceOf(lessons)]]
      : [...groupBy(lessons, ({ layers }) => layers)].map(([layer, ofWeek]) => [
          layer,
          builder.resourceOf(ofWeek),
        ]),
  );

/** These rules are the board's very shape, so it cannot break them. */
export const clashForms: Form[] = [
  form(teacherClash, (_, __, builder) =>
    groupBy(builder.layout.plan.all, ({ busyIds }) => busyIds).forEach((own) =>
      resourcesOfPerson(builder, own),
    ),
  ),
  form(pupilClash, (_, __, builder) =>
    builder.layout.plan.byAtom.forEach((own) => resourcesOfPerson(builder, own)),
  ),
  // Rooms are the resources of room options, and couplings are units.
  form(roomClash, () => undefined),
  form(coupled, () => undefined),
];
