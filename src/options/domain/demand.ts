import { groupBy, naturally, range } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { changedMeanwhile } from '../../school/domain/record-edits.js';
import { evolution } from './evolution.js';
import {
  MOST_BLOCKS,
  offerKey,
  offerName,
  seatedIn,
  type Offer,
  type OptionsState,
  type Sizes,
} from './options.js';
import { pose, type Posed } from './posed.js';
import { editBlocks, editOptionCourses, inDoubles, type BlockFields } from './year-edits.js';

export interface Demand extends Offer {
  pupils: number;
  courses: number;
  proposed: number;
}

/** None for too few pupils. Otherwise the number nearest to the usual size that leaves no course too large. */
export function coursesFor(pupils: number, { least, usual, most }: Sizes): number {
  if (pupils === 0 || pupils < least) return 0;
  const nearest = Math.min(Math.round(pupils / usual), Math.floor(pupils / Math.max(1, least)));
  return Math.max(nearest, Math.ceil(pupils / most));
}

export function demandOf(state: OptionsState, { year, offers, courses, pupils }: Posed): Demand[] {
  const counter = (all: Offer[]): ((offer: Offer) => number) => {
    const byOffer = groupBy(all, (each) => [offerKey(each)]);
    return (offer) => byOffer.get(offerKey(offer))?.length ?? 0;
  };
  const [chosen, running] = [counter(pupils.flatMap(({ choices }) => choices)), counter(courses)];
  return offers
    .map((offer) => ({
      ...offer,
      pupils: chosen(offer),
      courses: running(offer),
      proposed: coursesFor(chosen(offer), year.sizes),
    }))
    .sort((a, b) => naturally(offerName(state, a), offerName(state, b)));
}

export const mostChoices = ({ pupils }: Posed, counts: (choice: Offer) => boolean = () => true): number =>
  pupils.reduce((most, { choices }) => Math.max(most, choices.filter(counts).length), 0);

/** As many as the busiest pupil needs. Only as many take the longer, advanced courses as anybody has chosen of them. */
function firstBlocks(posed: Posed): Partial<BlockFields>[] {
  const advanced = mostChoices(posed, ({ level }) => level === 'advanced');
  return range(Math.min(MOST_BLOCKS, mostChoices(posed))).map((index) => ({
    yearId: posed.year.id,
    code: String.fromCharCode(65 + index),
    level: advanced > 0 && index >= advanced ? 'basic' : null,
  }));
}

export interface CourseCount extends Offer {
  /** How many courses the sender saw. */
  from: number;
  to: number;
}

/** Opens courses, or dissolves the smallest that are not pinned. A year that has no blocks yet gets them too. */
export const setCourseCounts: Command<OptionsState, { yearId: Id; counts: CourseCount[] }> = {
  name: 'SetCourseCounts',
  decide(state, { yearId, counts }, context) {
    const posed = pose(state, yearId);
    if (new Set(counts.map(offerKey)).size < counts.length)
      throw invalid('counts', text('A subject is named twice.', 'Ein Fach ist doppelt genannt.'));
    const seated = seatedIn(state);
    const size = (id: Id): number => seated.get(id)?.length ?? 0;
    const codes = new Set(posed.courses.map(({ code }) => code));
    const changes = counts.map(({ subjectId, level, from, to }, index) => {
      found(state.subjects, subjectId, `counts.${index}.subjectId`);
      const name = offerName(state, { subjectId, level });
      const own = posed.courses.filter((each) => offerKey(each) === offerKey({ subjectId, level }));
      if (own.length !== from && own.length !== to)
        throw changedMeanwhile(
          text(`the courses in ${name}`, `die Kurse in ${name}`),
          `optionyear:${yearId}`,
        );
      const free = range(to + codes.size, 1)
        .map((number) => `${name} ${number}`)
        .filter((code) => !codes.has(code));
      const split = own[0]?.split ?? inDoubles(state, posed.year.periods[level]);
      const dispensable = own
        .toReversed()
        .sort((a, b) => Number(a.pinned) - Number(b.pinned) || size(a.id) - size(b.id));
      return {
        add: free
          .slice(0, Math.max(0, to - own.length))
          .map((code) => ({ yearId, code, subjectId, level, split })),
        remove: dispensable.slice(0, Math.max(0, own.length - to)).map(({ id }) => id),
      };
    });
    const edits = { add: changes.flatMap(({ add }) => add), remove: changes.flatMap(({ remove }) => remove) };
    return evolution.inSteps(
      state,
      (now) => editOptionCourses.decide(now, edits, context),
      (now) => (posed.blocks.length > 0 ? [] : editBlocks.decide(now, { add: firstBlocks(posed) }, context)),
    );
  },
};
