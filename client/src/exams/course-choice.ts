import { unique } from '../../../src/events/domain/collections';
import { sharingAnExam } from '../../../src/exams/domain/shared-exams';

interface Taught {
  subjectId: string | null;
  groupIds: string[];
}

type Course = Taught & { id: string; teacherIds: string[] };

/** One exam that could be added. */
export interface Offer extends Course {
  courseIds: string[];
  /** Why its pupils would then sit the subject twice: a larger course takes them in, or they have an exam already. */
  doubles: 'course' | 'exam' | null;
}

/** A subject that is split over several courses, as for A and B weeks, has one exam. */
export function offersFor(courses: Course[], exams: Taught[], atoms: Map<string, string[]>): Offer[] {
  const pupilsOf = ({ groupIds }: Taught): string[] => unique(groupIds.flatMap((id) => atoms.get(id) ?? id));
  function takesIn(other: Taught, course: Taught): boolean {
    if (other.subjectId !== course.subjectId) return false;
    const theirs = new Set(pupilsOf(other));
    return pupilsOf(course).every((atom) => theirs.has(atom));
  }
  const offers = sharingAnExam(courses).map((own) => ({
    ...own[0]!,
    courseIds: own.map(({ id }) => id),
    teacherIds: unique(own.flatMap(({ teacherIds }) => teacherIds)),
  }));
  return offers.map((offer, index) => {
    // Of two with the very same pupils, the first stays.
    const isWithin = offers.some(
      (other, at) => takesIn(other, offer) && (at < index || !takesIn(offer, other)),
    );
    return {
      ...offer,
      doubles: exams.some((exam) => takesIn(exam, offer)) ? 'exam' : isWithin ? 'course' : null,
    };
  });
}
