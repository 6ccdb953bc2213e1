import { unique } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { asIs, text } from '../../events/domain/text.js';
import { teachers } from '../../school/domain/events.js';
import { fitsGrid } from '../../school/domain/grid.js';
import { detailsOf } from '../../school/domain/names.js';
import type { AbsenceReason } from './absence.js';
import { absenceReasons, classProfiles, CoverSettingsChanged, teacherProfiles } from './events.js';
import {
  CRITERIA,
  weightOf,
  type ClassProfile,
  type CoverSettings,
  type Criterion,
  type EdgeRule,
  type TeacherProfile,
} from './settings.js';
import type { SubstitutionState } from './substitution.js';

export interface Weighting {
  criterion: Criterion;
  weight?: number;
  binding?: boolean;
}

export type SettingsChange = Partial<Omit<CoverSettings, 'weights' | 'binding'>> & { criteria?: Weighting[] };

const plainEdges = ({ startUpTo, endFrom, anyFrom }: EdgeRule): EdgeRule => ({ startUpTo, endFrom, anyFrom });

/** Changes what is given, so that two planners can change different settings at once. */
export const changeCoverSettings: Command<SubstitutionState, SettingsChange> = {
  name: 'ChangeCoverSettings',
  decide(state, change) {
    const old = state.coverSettings;
    const given = new Map(change.criteria?.map((each) => [each.criterion, each]));
    const weights = CRITERIA.map((each) => [each, given.get(each)?.weight ?? weightOf(old, each)]);
    return CoverSettingsChanged.set(state, {
      weights: Object.fromEntries(weights) as CoverSettings['weights'],
      binding: CRITERIA.filter((each) => given.get(each)?.binding ?? old.binding.includes(each)),
      edges: plainEdges(change.edges ?? old.edges),
      mostCoversDaily: change.mostCoversDaily ?? old.mostCoversDaily,
      mostPupilsMerged: change.mostPupilsMerged ?? old.mostPupilsMerged,
      daysAhead: change.daysAhead ?? old.daysAhead,
      standByCounts: change.standByCounts ?? old.standByCounts,
      cancellationsCount: change.cancellationsCount ?? old.cancellationsCount,
    });
  },
};

const plainProfile = (id: Id): TeacherProfile => ({
  id,
  supply: false,
  exempt: false,
  standBy: [],
  wishes: [],
});

export const changeTeacherProfile: Command<
  SubstitutionState,
  Partial<Omit<TeacherProfile, 'id'>> & { teacherId: Id }
> = {
  name: 'ChangeTeacherProfile',
  decide(state, { teacherId, supply, exempt, standBy, wishes }) {
    const { id } = found(state.teachers, teacherId, 'teacherId');
    const outside = standBy?.findIndex((slot) => !fitsGrid(state.grid, slot)) ?? -1;
    if (outside >= 0)
      throw invalid(
        `standBy.${outside}`,
        text('The week has no such period.', 'Diese Stunde gibt es nicht.'),
      );
    for (const [index, { groupId, subjectId }] of wishes?.entries() ?? []) {
      found(state.groups, groupId, `wishes.${index}.groupId`);
      if (subjectId) found(state.subjects, subjectId, `wishes.${index}.subjectId`);
    }
    const old = state.teacherProfiles.get(id) ?? plainProfile(id);
    return teacherProfiles.save(state, {
      id,
      supply: supply ?? old.supply,
      exempt: exempt ?? old.exempt,
      standBy: standBy?.map(({ day, period }) => ({ day, period })) ?? old.standBy,
      wishes: wishes?.map(({ groupId, subjectId, weight }) => ({ groupId, subjectId, weight })) ?? old.wishes,
    });
  },
};

export const changeClassProfile: Command<
  SubstitutionState,
  Partial<Omit<ClassProfile, 'id'>> & { groupId: Id }
> = {
  name: 'ChangeClassProfile',
  decide(state, { groupId, formTeacherIds, edges }) {
    const { id } = found(state.groups, groupId, 'groupId');
    for (const teacherId of formTeacherIds ?? []) found(state.teachers, teacherId, 'formTeacherIds');
    const old = state.classProfiles.get(id);
    return classProfiles.save(state, {
      id,
      formTeacherIds: unique(formTeacherIds ?? old?.formTeacherIds ?? []),
      edges: edges === undefined ? (old?.edges ?? null) : edges && plainEdges(edges),
    });
  },
};

export const addSupplyTeacher: Command<SubstitutionState, { code: string; name: string; subjectIds?: Id[] }> =
  {
    name: 'AddSupplyTeacher',
    decide(state, { code, name, subjectIds = [] }, context) {
      for (const subjectId of subjectIds) found(state.subjects, subjectId, 'subjectIds');
      const twin = [...state.teachers.values()].find(
        (each) => detailsOf(each).code.toLowerCase() === code.toLowerCase(),
      );
      if (twin) {
        const said = text(
          `Another teacher has the code ${code}.`,
          `Eine andere Lehrkraft hat das Kürzel ${code}.`,
        );
        throw conflict('code-taken', said, { field: 'code', about: [`teacher:${twin.id}`] });
      }
      const id = context.newId();
      return [
        teachers.Added.of({ id, personal: personal(id, { code, name }), subjectIds: unique(subjectIds) }),
        teacherProfiles.Added.of({ ...plainProfile(id), supply: true }),
      ];
    },
  };

export type ReasonChange = Partial<Pick<AbsenceReason, 'category' | 'counts'>> & {
  reasonId?: Id;
  name?: string;
};

/** Without an id, it adds a reason. Absences that have been entered keep what they count. */
export const saveAbsenceReason: Command<SubstitutionState, ReasonChange> = {
  name: 'SaveAbsenceReason',
  decide(state, { reasonId, name, category, counts }, context) {
    const old = reasonId ? found(state.absenceReasons, reasonId, 'reasonId') : undefined;
    const named = name ? asIs(name) : old?.name;
    if (!named) throw invalid('name', text('A reason needs a name.', 'Ein Grund braucht einen Namen.'));
    const twin = [...state.absenceReasons.values()].find(
      (each) => each !== old && Object.values(each.name).includes(name ?? ''),
    );
    if (twin)
      throw conflict('name-taken', text('That reason exists already.', 'Diesen Grund gibt es schon.'), {
        field: 'name',
      });
    return absenceReasons.save(state, {
      id: old?.id ?? context.newId(),
      name: named,
      category: category ?? old?.category ?? 'other',
      counts: counts ?? old?.counts ?? false,
    });
  },
};

export const removeAbsenceReason: Command<SubstitutionState, { reasonId: Id }> = {
  name: 'RemoveAbsenceReason',
  decide(state, { reasonId }) {
    const reason = found(state.absenceReasons, reasonId, 'reasonId');
    const user = [...state.absences.values()].find((absence) => absence.reasonId === reasonId);
    if (!user) return [absenceReasons.Removed.of(reason)];
    throw conflict('in-use', text('An absence has this reason.', 'Eine Abwesenheit hat diesen Grund.'), {
      about: [`absence:${user.id}`],
    });
  },
};
