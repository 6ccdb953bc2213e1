import { bookMeeting } from '../meetings/domain/commands.js';
import { freeTimes } from '../meetings/domain/free-time.js';
import { schoolDayFrom } from '../school/domain/calendar.js';
import { addDays, type IsoDate } from '../school/domain/dates.js';
import type { Author } from './author.js';

/** One department meets in the coming school days, at the best time that its teachers have in common. */
export async function addMeetings(author: Author, today: IsoDate): Promise<void> {
  const { state } = author;
  const [subject] = state.subjects.values();
  const teaching = [...state.courses.values()].filter(({ subjectId }) => subjectId === subject!.id);
  const party = {
    teacherIds: [...new Set(teaching.flatMap(({ teacherIds }) => teacherIds))],
    groupIds: [],
    roomIds: [],
  };
  const from = schoolDayFrom(state, addDays(today, 4))!;
  const window = { from, to: addDays(from, 6), length: 1 };
  const [best] = freeTimes(state, { ...party, ...window }, { date: today, time: '00:00' }).times;
  if (!best) return;
  const meeting = { ...party, ...best, title: `${subject!.name} department`, displace: false, extra: false };
  await author.attempt('meeting', bookMeeting, meeting);
}
