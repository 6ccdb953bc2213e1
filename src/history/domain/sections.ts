import { text } from '../../events/domain/text.js';

/** The parts of a comparison, each with the kinds of topic that belong to it. */
export const SECTIONS = {
  timetable: { title: text('Timetable', 'Stundenplan'), topics: ['placement', 'timetable', 'publication'] },
  absence: { title: text('Absences', 'Abwesenheiten'), topics: ['absence', 'reportedabsence'] },
  cover: {
    title: text('Cover', 'Vertretung'),
    topics: ['vacancy', 'release', 'standingcover', 'confirmation'],
  },
  exams: {
    title: text('Exams', 'Prüfungen'),
    topics: ['exam', 'examseason', 'heldexam', 'invigilation', 'examban', 'extratime'],
  },
  duties: { title: text('Duties', 'Aufsichten'), topics: ['duty', 'dutyplace', 'roster', 'dutyprofile'] },
  bookings: {
    title: text('Bookings and meetings', 'Termine und Konferenzen'),
    topics: ['booking', 'councilround', 'presence', 'lecturerterms', 'subjecttarget', 'savedreport'],
  },
  overtime: {
    title: text('Overtime', 'Mehrarbeit'),
    topics: ['overtimepolicy', 'employment', 'posting', 'scheduledcount', 'closing', 'counterreset'],
  },
  teaching: {
    title: text('Courses and rules', 'Unterricht und Regeln'),
    topics: [
      'course',
      'teaching',
      'handover',
      'lesson',
      'coupling',
      'rule',
      'tolerance',
      'semester',
      'module',
      'queue',
    ],
  },
  staffing: {
    title: text('Staffing', 'Lehrereinsatz'),
    topics: [
      'curriculumrow',
      'classterms',
      'subjectterms',
      'fullpost',
      'loadadjustment',
      'reductionquota',
      'levelrange',
      'teachingwish',
      'assignment',
      'staffingterm',
      'consolidation',
      'schoolyear',
    ],
  },
  options: {
    title: text('Pupils and options', 'Lernende und Kurswahl'),
    topics: ['pupil', 'choices', 'optionyear', 'optionblock', 'optioncourse'],
  },
  publishing: {
    title: text('Notices and displays', 'Mitteilungen und Aushänge'),
    topics: ['notice', 'displayprofile', 'printprofile', 'screen'],
  },
  school: {
    title: text('School data', 'Stammdaten'),
    topics: [
      'setting',
      'holiday',
      'teacher',
      'group',
      'subject',
      'building',
      'room',
      'absencereason',
      'teacherprofile',
      'classprofile',
      'department',
      'departmentplanners',
      'roombookers',
    ],
  },
};

export type Section = keyof typeof SECTIONS;

/** What the timeline can be narrowed to. */
export const CHANGE_KINDS = {
  ...SECTIONS,
  history: {
    title: text('Checkpoints and erasure', 'Sicherungspunkte und Löschungen'),
    topics: ['checkpoint', 'privacy', 'erasure'],
  },
};

export type ChangeKind = keyof typeof CHANGE_KINDS;
