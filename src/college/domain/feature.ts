import type { Feature } from '../../events/domain/feature.js';
import { text } from '../../events/domain/text.js';
import { keepReferences, type Holder } from '../../timetable/domain/reviews/references.js';
import { keepBookingsApart } from './calendar/double-bookings.js';
import { keepBookingsSound } from './calendar/review.js';
import { emptyCollegeState, type CollegeState } from './college.js';
import { collegeEvents } from './events.js';
import { fixPay } from './pay/statements.js';
import { keepToDepartments } from './rights/departments.js';
import { keepRoomRights } from './rights/rooms.js';

function* holdersIn(state: CollegeState): Generator<Holder> {
  for (const { id, kind, whoId } of state.presences.values()) {
    yield {
      topic: `presence:${id}`,
      name: () => text('times of presence', 'Anwesenheitszeiten'),
      references: [[`${kind}s`, [whoId]]],
    };
  }
  for (const { id, teacherId } of state.lecturerTerms.values()) {
    yield {
      topic: `lecturerterms:${id}`,
      name: () => text('rates and targets', 'Sätze und Soll'),
      references: [['teachers', [teacherId]]],
    };
  }
  for (const [month, statements] of state.payStatements) {
    yield {
      topic: `closing:${month}`,
      name: () => text('the pay of closed months', 'Honorare abgeschlossener Monate'),
      references: [['teachers', statements.map(({ teacherId }) => teacherId)]],
    };
  }
  for (const { id, subjectId, groupId } of state.subjectTargets.values()) {
    yield {
      topic: `subjecttarget:${id}`,
      name: () => text("subjects' targets", 'Soll der Fächer'),
      references: [
        ['subjects', [subjectId]],
        ['groups', [groupId]],
      ],
    };
  }
}

export const collegeFeature: Feature<CollegeState> = {
  initial: emptyCollegeState,
  events: collegeEvents,
  reviews: [
    keepToDepartments,
    keepRoomRights,
    keepReferences(['presences', 'lecturerTerms', 'subjectTargets'], holdersIn),
    keepBookingsSound,
    keepBookingsApart,
    fixPay,
  ],
};
