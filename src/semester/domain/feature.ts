import { unique } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import type { Feature } from '../../events/domain/feature.js';
import { text } from '../../events/domain/text.js';
import { keepReferences, stillNeeded, type Holder } from '../../timetable/domain/reviews/references.js';
import { ActivitiesShifted, modules, semesters, shifting } from './events.js';
import { keepStudyPaths } from './path-edits.js';
import { frameOf, settled } from './queue.js';
import { emptySemesterState, queueOf, weekOfActivity, type SemesterState } from './semester.js';

function* holdersIn(state: SemesterState): Generator<Holder> {
  for (const { id, code, groupIds, teachers, activities } of state.modules.values()) {
    yield {
      topic: `module:${id}`,
      name: () => text(`the module ${code}`, `Modul ${code}`),
      references: [
        ['groups', groupIds],
        ['teachers', Object.values(teachers).flat()],
        ['teachers', activities.flatMap(({ teacherIds }) => teacherIds ?? [])],
      ],
    };
  }
}

/**
 * Whatever the command, a module's activities stay in order, in its active weeks and within its limit: those that
 * do not move on to later weeks, or off the board. An activity that is gone has no week.
 */
const keepQueues: Review<SemesterState> = ({ before, after, events }) => {
  const shifts = ActivitiesShifted.among(events);
  if (shifts.length === 0 && before.modules === after.modules && before.semesters === after.semesters)
    return [];
  return unique([
    ...before.modules.keys(),
    ...after.modules.keys(),
    ...shifts.map((each) => each.moduleId),
  ]).flatMap((moduleId) => {
    const module = after.modules.get(moduleId);
    const known = [
      ...(before.modules.get(moduleId)?.activities ?? []),
      ...shifts.flatMap((each) => (each.moduleId === moduleId ? each.shifts : [])),
    ];
    const left = new Set(module?.activities.map(({ key }) => key));
    const gone = unique(known.map(({ key }) => key))
      .map((key) => ({ key, from: weekOfActivity(after, moduleId, key), to: null }))
      .filter(({ key, from }) => from !== null && !left.has(key));
    const dropped = gone.length > 0 ? [ActivitiesShifted.of({ moduleId, shifts: gone })] : [];
    if (!module) return dropped;
    const [semester, queue] = [after.semesters.get(module.semesterId), queueOf(after, module)];
    if (!semester) throw stillNeeded(module.code, `module:${moduleId}`);
    return [...dropped, ...shifting(module, queue, settled(queue, frameOf(semester, module)))];
  });
};

export const semesterFeature: Feature<SemesterState> = {
  initial: emptySemesterState,
  events: [...semesters.events, ...modules.events, ActivitiesShifted],
  reviews: [keepReferences(['modules'], holdersIn), keepQueues, keepStudyPaths],
};
