import { groupBy } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { captionLine, codeOf, codesOf } from '../../school/domain/names.js';
import type { SchoolState } from '../../school/domain/school.js';
import type { Amount } from '../../statistics/domain/amounts.js';
import { emptyStatisticsState, type StatisticsState } from '../../statistics/domain/statistics.js';
import type { When } from '../../substitution/domain/decision.js';
import { USUAL_RULES, type ExamRules, type Limits } from './rules.js';

export const MOST_EXAMS = 10_000;
export const MOST_IN_SEASON = 1000;
/** For a season, and for any range of dates that is asked for. */
export const MOST_DAYS = 200;
export const MOST_STARTS = 1000;

/** The seats that an exam has in a room; with null, as many as are free. Its last room takes whoever is left. */
export interface Seats {
  roomId: Id;
  seats: number | null;
}

export interface Exam {
  id: Id;
  /** May be empty if it has a subject. */
  title: string;
  subjectId: Id | null;
  /** Null for a test during term. */
  seasonId: Id | null;
  groupIds: Id[];
  /** Only these sit it. Null is everyone in its groups. */
  pupilIds: Id[] | null;
  /** How many sit it, if that does not follow from its groups or pupils. */
  size: number | null;
  /** Those who teach the course. They are asked first to invigilate. */
  teacherIds: Id[];
  resitOf: Id | null;
  /** Exams that have the same one start together. */
  togetherId: Id | null;
  /** In periods, without extra time. */
  length: number;
  /** The writing time, if it is not simply from bell to bell. */
  minutes: number | null;
  start: When | null;
  pinned: boolean;
  rooms: Seats[];
  /** The scheduler chooses among these. Empty is the season's. */
  allowedRoomIds: Id[];
  /** Whether its pupils' lessons lapse. If they go on and it has no room, it is written in them. */
  lessonsLapse: boolean;
  /** Whether lessons that lapse are minus for their teachers. */
  lapsesCount: boolean;
  /** What invigilating one period counts for. */
  value: Amount;
  /** Where a room and period need another number of invigilators than usual. Offsets count from its start. */
  headcounts: { roomId: Id | null; offset: number; count: number }[];
}

export type PlacedExam = Exam & { start: When };

export const BLANK_EXAM: Omit<Exam, 'id'> = {
  title: '',
  subjectId: null,
  seasonId: null,
  groupIds: [],
  pupilIds: null,
  size: null,
  teacherIds: [],
  resitOf: null,
  togetherId: null,
  length: 1,
  minutes: null,
  start: null,
  pinned: false,
  rooms: [],
  allowedRoomIds: [],
  lessonsLapse: true,
  lapsesCount: false,
  value: '1',
  headcounts: [],
};

export interface Season extends Limits {
  id: Id;
  name: string;
  from: IsoDate;
  to: IsoDate;
  /** The periods in which exams may start. */
  starts: number[];
  /** The scheduler starts an exam only in a lesson of its own subject and pupils. */
  inOwnLessons: boolean;
  /** With null as `seats`, a room's capacity counts. */
  rooms: { roomId: Id; seats: number | null; invigilators: number }[];
  /** How many exams may share a room. */
  examsPerRoom: number;
  /** Groups that have no lessons during the season. */
  freeGroupIds: Id[];
  /** Teachers who are not proposed as invigilators. */
  exemptIds: Id[];
}

export const BLANK_SEASON: Omit<Season, 'id'> = {
  name: '',
  from: '',
  to: '',
  starts: [0],
  inOwnLessons: false,
  rooms: [],
  examsPerRoom: 3,
  mostPerDay: 1,
  mostPerWeek: null,
  freeGroupIds: [],
  exemptIds: [],
};

/** One teacher, in one room, for one period of an exam. It moves with the exam. */
export interface Invigilation {
  id: Id;
  examId: Id;
  /** Null for an exam that has no room. */
  roomId: Id | null;
  /** The periods since the exam's start. */
  offset: number;
  teacherId: Id;
  /** No proposal replaces a binding invigilator, and they leave their lessons wherever the exam moves to. */
  binding: boolean;
}

/** Dates on which no exam may be set. */
export interface ExamBan {
  id: Id;
  name: string;
  from: IsoDate;
  to: IsoDate;
  /** Empty is the whole school. */
  groupIds: Id[];
}

/** Under the pupil's id. */
export interface ExtraTime {
  id: Id;
  percent: number;
}

/** The groups whose pupils sit an exam. */
export interface Turnout {
  /** Those of which everyone does. */
  wholeGroupIds: Id[];
  /** The classes of the other pupils. */
  partGroupIds: Id[];
}

/** How a past exam was written, under its id. It is noted once the school has changed so that this no longer follows. */
export interface HeldExam extends Turnout {
  id: Id;
  /** For each of its rooms, the periods that were needed beyond its length. */
  overruns: number[];
}

export interface ExamsState extends StatisticsState {
  exams: Map<Id, Exam>;
  examSeasons: Map<Id, Season>;
  invigilations: Map<Id, Invigilation>;
  examBans: Map<Id, ExamBan>;
  extraTimes: Map<Id, ExtraTime>;
  heldExams: Map<Id, HeldExam>;
  examRules: ExamRules;
}

export const emptyExamsState = (): ExamsState => ({
  ...emptyStatisticsState(),
  exams: new Map(),
  examSeasons: new Map(),
  invigilations: new Map(),
  examBans: new Map(),
  extraTimes: new Map(),
  heldExams: new Map(),
  examRules: USUAL_RULES,
});

export const isPlaced = (exam: Exam): exam is PlacedExam => exam.start !== null;

/** Whether it is written in a lesson, which goes on with its own teacher and room. */
export const isInLesson = ({ lessonsLapse, rooms }: Pick<Exam, 'lessonsLapse' | 'rooms'>): boolean =>
  !lessonsLapse && rooms.length === 0;

export const examsByDate = derived(
  (state: ExamsState) => [state.exams],
  ({ exams }) =>
    groupBy(
      [...exams.values()].filter(isPlaced).sort((a, b) => a.start.period - b.start.period || byId(a, b)),
      ({ start }) => [start.date],
    ),
);

/** An order that an undo does not change. */
export const byId = (a: { id: Id }, b: { id: Id }): number => (a.id < b.id ? -1 : 1);

export const examsOn = (state: ExamsState, date: IsoDate): PlacedExam[] => examsByDate(state).get(date) ?? [];

/** The dates with an exam, in order. */
export const examDates = (state: ExamsState, from: IsoDate = '', to?: IsoDate): IsoDate[] =>
  [...examsByDate(state).keys()].filter((date) => from <= date && date <= (to ?? date)).sort();

export const seasonOf = (state: ExamsState, { seasonId }: Exam): Season | undefined =>
  seasonId === null ? undefined : state.examSeasons.get(seasonId);

export const limitsOf = (state: ExamsState, exam: Exam): Limits => seasonOf(state, exam) ?? state.examRules;

/** The others that start together with it. */
export const companionsOf = (state: ExamsState, { id, togetherId }: Exam): Exam[] =>
  togetherId === null
    ? []
    : [...state.exams.values()].filter((other) => other.togetherId === togetherId && other.id !== id);

export const shortName = (school: SchoolState, { title, subjectId }: Exam): string =>
  title || codeOf(school.subjects, subjectId ?? '');

/** "Maths 7b". */
export const examName = (school: SchoolState, exam: Exam): string =>
  captionLine(shortName(school, exam), codesOf(school.groups, exam.groupIds));
