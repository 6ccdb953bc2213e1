import { groupBy, same, unique } from '../../events/domain/collections.js';
import type { Command, Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { conflict, found, missing } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { isIsoDate } from '../../school/domain/dates.js';
import { teacherCode } from '../../school/domain/names.js';
import { changedMeanwhile } from '../../school/domain/record-edits.js';
import type { When } from '../../substitution/domain/decision.js';
import { whenText } from '../../substitution/domain/wording.js';
import { exams, invigilations } from './events.js';
import { uninvigilated } from './exam-bookings.js';
import type { ExamsState, Invigilation } from './exams.js';
import { courseTeachersOf, engagementOf, OBSTACLES, type Obstacle } from './invigilators.js';
import { invigilatorsOf, postsOn, type Post } from './posts.js';

export interface Assignment {
  postId: Id;
  teacherId: Id;
  /** Binding unless it says otherwise. */
  binding?: boolean;
}

export interface Assignments {
  add?: Assignment[];
  /** Ids of invigilations. */
  remove?: Id[];
}

function postWith(state: ExamsState, id: Id, field: string): Post {
  const date = id.split(':')[1];
  const post = isIsoDate(date) ? postsOn(state, date).find((each) => each.id === id) : undefined;
  if (post) return post;
  throw missing(
    text(
      'No exam is written there at that time; it may have been moved.',
      'Dort wird zu dieser Zeit keine Prüfung geschrieben; vielleicht wurde sie verlegt.',
    ),
    field,
  );
}

/** It belongs to the exam of its teacher's own course, if that is in the room, and so moves with that one. */
function invigilationAt(
  state: ExamsState,
  post: Post,
  assignment: Assignment,
  context: Context,
): Invigilation {
  const { teacherId, binding = true } = assignment;
  const exam = post.exams.find((each) => courseTeachersOf(state, each).includes(teacherId)) ?? post.exams[0]!;
  const offset = post.period - exam.start.period;
  return { id: context.newId(), examId: exam.id, roomId: post.roomId, offset, teacherId, binding };
}

/** A proposal is accepted by this command too. An invigilator who teaches then leaves their lesson. */
export const assignInvigilators: Command<ExamsState, Assignments> = {
  name: 'AssignInvigilators',
  decide(state, { add = [], remove = [] }, context) {
    const removed = new Set(remove.map((id, index) => found(state.invigilations, id, `remove.${index}`)));
    const posts = add.map(({ postId }, index) => postWith(state, postId, `add.${index}.postId`));
    const dates = unique(posts.map(({ date }) => date));
    const bare = uninvigilated(state, dates);
    const keyOf = ({ date, period }: When, teacherId: Id): string => `${date} ${period} ${teacherId}`;
    const taken = groupBy(
      dates.flatMap((date) => postsOn(state, date)),
      (post) =>
        post.invigilations
          .filter((each) => !removed.has(each))
          .map(({ teacherId }) => keyOf(post, teacherId)),
    );

    const spare = new Map(
      posts.map((post) => [
        post,
        post.needed - post.invigilations.filter((each) => !removed.has(each)).length,
      ]),
    );

    const added = add.map((assignment, index) => {
      const [post, { teacherId }] = [posts[index]!, assignment];
      found(state.teachers, teacherId, `add.${index}.teacherId`);
      const key = keyOf(post, teacherId);
      const obstacle = taken.has(key) ? 'invigilating' : engagementOf(bare, teacherId, post);
      if (obstacle && obstacle !== 'teaching') throw unavailable(state, teacherId, post, obstacle);
      // A proposal that has been overtaken would have two teachers paid for one place.
      if (assignment.binding === false && spare.get(post)! <= 0)
        throw changedMeanwhile(exams.label(post.exams[0]!, state), `exam:${post.exams[0]!.id}`);
      spare.set(post, spare.get(post)! - 1);
      taken.set(key, [post]);
      return invigilations.Added.of(invigilationAt(state, post, assignment, context));
    });
    return [...[...removed].map((each) => invigilations.Removed.of(each)), ...added];
  },
};

function unavailable(state: ExamsState, teacherId: Id, when: When, obstacle: Obstacle): Error {
  const [code, time, why] = [teacherCode(state, teacherId), whenText(state, when), OBSTACLES[obstacle]];
  return conflict(
    'invigilator-unavailable',
    text(`${code} ${why.en} (${time.en}).`, `${code} ${why.de} (${time.de}).`),
    {
      about: [`teacher:${teacherId}`],
    },
  );
}

/** In one period, every course teacher who can goes to their own exam, and others make way for them. */
export const callCourseTeachers: Command<ExamsState, When> = {
  name: 'CallCourseTeachers',
  decide(state, { date, period }, context) {
    const posts = postsOn(state, date).filter((post) => post.period === period);
    const bare = uninvigilated(state, [date]);
    const teachersAt = (post: Post): Id[] =>
      unique(post.exams.flatMap((exam) => courseTeachersOf(state, exam)));
    const inPlace = new Set(
      posts.flatMap((post) => teachersAt(post).filter((id) => invigilatorsOf(post).includes(id))),
    );
    const add: Assignment[] = [];
    for (const post of posts.filter(({ needed }) => needed > 0)) {
      for (const teacherId of teachersAt(post)) {
        if (inPlace.has(teacherId) || (engagementOf(bare, teacherId, post) ?? 'teaching') !== 'teaching')
          continue;
        inPlace.add(teacherId);
        add.push({ postId: post.id, teacherId });
      }
    }
    const remove = posts.flatMap((post) => {
      const others = post.invigilations.filter(({ teacherId }) => !teachersAt(post).includes(teacherId));
      const called = others.filter(({ teacherId }) => inPlace.has(teacherId));
      const staying = others.filter((each) => !called.includes(each)).sort((a, b) => +a.binding - +b.binding);
      const coming = add.filter(({ postId }) => postId === post.id).length;
      const surplus = post.invigilations.length - called.length + coming - post.needed;
      return [...called, ...staying.slice(0, Math.max(0, Math.min(coming, surplus)))].map(({ id }) => id);
    });
    return assignInvigilators.decide(state, { add, remove }, context);
  },
};

/** Null goes back to the usual number. */
export const setHeadcount: Command<ExamsState, { postId: Id; count: number | null }> = {
  name: 'SetHeadcount',
  decide(state, { postId, count }): Event[] {
    const { roomId, period, exams: written } = postWith(state, postId, 'postId');
    return written.flatMap((exam) => {
      const place = { roomId, offset: period - exam.start.period };
      const others = exam.headcounts.filter(({ count: _count, ...each }) => !same(each, place));
      return exams.save(state, {
        ...exam,
        headcounts: count === null ? others : [...others, { ...place, count }],
      });
    });
  },
};
