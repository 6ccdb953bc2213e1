import { book } from '../../../src/college/domain/calendar/commands.js';
import { changeRoster, createRoster, editDuties } from '../../../src/duties/domain/commands.js';
import { dutyPlaces } from '../../../src/duties/domain/events.js';
import { bookMeeting } from '../../../src/meetings/domain/commands.js';
import { ledgerOf } from '../../../src/statistics/domain/ledger.js';
import { post, time } from '../../support/duties.js';
import { MONDAY } from '../../support/school.js';
import { ExamSchool, inRooms, when } from '../exams/exam-school.js';

const NOBODY = { teacherIds: [], groupIds: [], roomIds: [] };

/** An `ExamSchool` that also has meetings, dated lessons and duties. */
export class JointSchool extends ExamSchool {
  /** 5a writes Latin in the hall for one period, which counts 1 for the invigilator. */
  latin(at, teacherId, more = {}) {
    this.exam('Latin 5a', at, { rooms: inRooms('Hall'), length: 1, value: '1', ...more });
    return this.invigilate(teacherId, at);
  }

  meet(at, teacherIds, more = {}) {
    const plain = { ...NOBODY, title: 'Talk', length: 1, displace: false, extra: false };
    return this.run(bookMeeting, { ...plain, ...when(at), teacherIds, ...more });
  }

  book(at, more) {
    return this.run(book, { ...NOBODY, subjectId: 'kim', ...when(at), ...more });
  }

  /** Publishes a roster with one duty, as "Yard Mon 2/3 KIM". */
  duty(name) {
    const rosterId = this.run(createRoster, { name: 'Autumn' })[0].data.id;
    const [id, day, period] = name.split(' ');
    const needs = [{ ...time(`${day} ${period}`), teachers: 1, minutes: 20 }];
    this.given(dutyPlaces.Added.of({ id, kind: 'break', name: id, roomIds: [], needs, value: '1' }));
    this.run(changeRoster, { rosterId, published: { from: MONDAY, until: null } });
    this.run(editDuties, { rosterId, add: [post(name)] }, { force: true });
    return this;
  }

  /** November's entries, as "KIM 1 cover". */
  ledger() {
    return ledgerOf(this.state, '2026-11')
      .map(({ teacherId, amount, kind }) => `${teacherId} ${amount} ${kind}`)
      .sort();
  }
}

/** On Tuesdays MAY teaches 5a in periods 1 to 3, and KIM 6b in periods 1 and 3. LEE has no lessons. */
export const tuesdaySchool = () =>
  new JointSchool()
    .timetable('5a', 'Tue', 'MAY MAY MAY')
    .timetable('6b', 'Tue', 'KIM - KIM')
    .teacher('LEE')
    .room('Hall')
    .publish();
