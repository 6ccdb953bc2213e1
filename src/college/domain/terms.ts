import { groupBy } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { found } from '../../events/domain/refusal.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { written, type Amount } from '../../statistics/domain/amounts.js';
import type { CollegeState, LecturerTerms } from './college.js';
import { lecturerTerms, subjectTargets } from './events.js';
import { requireKnown } from './references.js';

const latestFirst = derived(
  (state: CollegeState) => [state.lecturerTerms],
  (state) =>
    groupBy(
      [...state.lecturerTerms.values()].sort((a, b) => b.from.localeCompare(a.from)),
      ({ teacherId }) => [teacherId],
    ),
);

export const termsOn = (state: CollegeState, teacherId: Id, date: IsoDate): LecturerTerms | undefined =>
  latestFirst(state)
    .get(teacherId)
    ?.find(({ from }) => from <= date);

const tidy = (amount?: Amount | null): Amount | null => (amount ? written(amount) : null);

/** Terms for the same teacher and date take the place of those. */
export const setTerms: Command<
  CollegeState,
  Pick<LecturerTerms, 'teacherId' | 'from'> & Partial<LecturerTerms>
> = {
  name: 'SetLecturerTerms',
  decide(state, { teacherId, from, rate, weeklyTarget, yearlyTarget }) {
    requireKnown(state, { teacherId });
    const amounts = { rate: tidy(rate), weeklyTarget: tidy(weeklyTarget), yearlyTarget: tidy(yearlyTarget) };
    return lecturerTerms.save(state, { id: `${teacherId}:${from}`, teacherId, from, ...amounts });
  },
};

export const removeTerms: Command<CollegeState, Id> = {
  name: 'RemoveLecturerTerms',
  decide: (state, id) => [lecturerTerms.Removed.of(found(state.lecturerTerms, id, 'id'))],
};

export const targetId = (subjectId: Id, groupId: Id | null): Id => `${subjectId}:${groupId ?? 'all'}`;

export const setTarget: Command<CollegeState, { subjectId: Id; groupId?: Id | null; hours: Amount }> = {
  name: 'SetSubjectTarget',
  decide(state, { subjectId, groupId = null, hours }) {
    requireKnown(state, { subjectId, groupId });
    return subjectTargets.save(state, {
      id: targetId(subjectId, groupId),
      subjectId,
      groupId,
      hours: written(hours),
    });
  },
};

export const removeTarget: Command<CollegeState, Id> = {
  name: 'RemoveSubjectTarget',
  decide: (state, id) => [subjectTargets.Removed.of(found(state.subjectTargets, id, 'id'))],
};
