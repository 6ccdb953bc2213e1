import { groupBy, naturally, same, sum, unique } from '../events/domain/collections.js';
import { text, type Language, type Text } from '../events/domain/text.js';
import type { Desk } from '../http/desk.js';
import { detailsOf } from '../school/domain/names.js';
import { actualDayOf, publishedDayOf } from '../substitution/domain/actual-day.js';
import { roomsInstead } from '../substitution/domain/as-held.js';
import { attendanceAt, sittingInstead, type Attendance } from './domain/attendance.js';
import { candidatesOf } from './domain/candidates.js';
import { mayWithdraw } from './domain/class-tests.js';
import { companionsOf, examDates, examName, type Exam, type ExamsState } from './domain/exams.js';
import { faultsAround } from './domain/faults.js';
import {
  CAUTIONS,
  CRITERION_NAMES,
  engagementOf,
  OBSTACLES,
  pointsFor,
  type Traits,
} from './domain/invigilators.js';
import { bookedFor, invigilatorsOf, papersOf, postsOn, type Post } from './domain/posts.js';
import type { Choice, Roster } from './domain/roster.js';
import { CRITERIA, MERITS, type ExamRules } from './domain/rules.js';
import { clashesWithin } from './domain/season-problem.js';
import type { ExamDto, ExamProposalDto, ExamsDto } from './exams.dto.js';
import type { ExamPostDto, InvigilatorChoiceDto } from './invigilation.dto.js';
import type { Hindrance, SeasonPlan } from './scheduler/season.js';

export type ExamDesk = Desk<ExamsState>;

/** Only planners see the cover plan of a day that is still a draft. */
const attendanceFor = (desk: ExamDesk, state: ExamsState, post: Post): Attendance =>
  attendanceAt(state, post, desk.may('cover.read') ? actualDayOf : publishedDayOf);

/** Faults that are past cannot be mended, and are left out. */
export function overviewOf(state: ExamsState, desk: ExamDesk): ExamsDto {
  const { language, grant, now } = desk;
  const posts = groupBy(
    examDates(state)
      .flatMap((date) => postsOn(state, date))
      .map((post) => ({ ...post, ...attendanceFor(desk, state, post) })),
    ({ exams }) => exams.map(({ id }) => id),
  );
  const exams = [...state.exams.values()].map((exam): ExamDto => {
    const { headcounts: _headcounts, ...fields } = exam;
    const own = posts.get(exam.id) ?? [];
    return {
      ...fields,
      name: examName(state, exam),
      pupilIds: exam.pupilIds && (desk.may('pupils.read') ? exam.pupilIds : []),
      candidates: candidatesOf(state, exam).size,
      sittings: unique(own.flatMap(({ sittings }) => sittings))
        .filter((sitting) => sitting.exam === exam)
        .map((sitting) => ({
          roomId: sitting.roomId,
          size: sitting.size,
          roomsInstead: sittingInstead(state, sitting, desk.may('cover.read'))?.[language] ?? null,
        })),
      invigilatorIds: unique(own.flatMap(({ presentIds }) => presentIds)),
      unstaffed: sum(own, ({ open }) => open),
      withdrawable: grant.teacherId !== null && mayWithdraw(state, exam, grant.teacherId, now),
    };
  });
  const faults = faultsAround(state, examDates(state, now.date)).filter((fault) =>
    fault.exams.some(({ start }) => start!.date >= now.date),
  );
  return {
    exams: exams.sort((a, b) => byStart(a, b) || naturally(a.name, b.name)),
    setsTests: desk.may('exams.book') && grant.teacherId !== null,
    faults: faults.map((fault) => ({
      kind: fault.kind,
      date: fault.date,
      examIds: fault.exams.map(({ id }) => id),
      message: fault.say()[language],
      pupils: desk.may('pupils.read') ? fault.pupilIds.map((id) => detailsOf(state.pupils.get(id)).name) : [],
    })),
    seasons: [...state.examSeasons.values()]
      .map((season) => (desk.may('exams.edit') ? season : { ...season, exemptIds: [] }))
      .sort(byFirstDay),
    bans: [...state.examBans.values()].sort(byFirstDay),
    rules: {
      ...state.examRules,
      weights: CRITERIA.map((criterion) => ({
        criterion,
        weight: state.examRules.weights[criterion],
        name: CRITERION_NAMES[criterion][language],
        merit: criterion in MERITS,
      })),
    },
  };
}

/** Those without come first. */
const byStart = ({ start: a }: Pick<Exam, 'start'>, { start: b }: Pick<Exam, 'start'>): number =>
  (a?.date ?? '').localeCompare(b?.date ?? '') || (a?.period ?? 0) - (b?.period ?? 0);

const byFirstDay = (a: { from: string }, b: { from: string }): number => a.from.localeCompare(b.from);

const HINDRANCES: Record<Hindrance, Text> = {
  'no-time': text(
    'No start of the season is open to it. Check its length, the notice, exam-free dates and absences.',
    'Keine Anfangszeit der Phase kommt in Frage. Bitte Länge, Vorlauf, prüfungsfreie Tage und Abwesenheiten prüfen.',
  ),
  'no-room': text('Its rooms do not have enough free seats.', 'Die Räume haben nicht genug freie Plätze.'),
  crowded: text(
    'No start was found without a clash, a broken limit or a lack of seats. Add days, starts or rooms.',
    'Keine Anfangszeit ohne Kollision, Überlastung oder Platzmangel gefunden. Bitte Tage, Zeiten oder Räume ergänzen.',
  ),
};

const INSEPARABLE = text(
  'It must start together with an exam that the same pupils sit.',
  'Sie soll zugleich mit einer Prüfung beginnen, die dieselben Prüflinge schreiben.',
);

export function proposalOf(
  state: ExamsState,
  { outcomes, ...strain }: SeasonPlan,
  language: Language,
): ExamProposalDto {
  const judged = outcomes.map((outcome) => ({ ...outcome, exam: state.exams.get(outcome.examId)! }));
  return {
    ...strain,
    placings: judged
      .filter(({ exam, start, rooms }) => !same([exam.start, exam.rooms], [start, rooms]))
      .map(({ exam, start, rooms }) => ({ examId: exam.id, from: exam.start, start, rooms }))
      .sort(byStart),
    troubles: judged.flatMap(({ exam, hindrance }) => {
      if (!hindrance) return [];
      const why = clashesWithin(state, [exam, ...companionsOf(state, exam)])
        ? INSEPARABLE
        : HINDRANCES[hindrance];
      return [{ examId: exam.id, why: why[language] }];
    }),
  };
}

export function postView(desk: ExamDesk, { state, bare }: Roster, post: Post): ExamPostDto {
  const { id, date, period, roomId, exams, needed } = post;
  const { lapsed, open, presentIds } = attendanceFor(desk, state, post);
  return {
    ...{ id, date, period, roomId, needed, lapsed, open },
    roomsInstead: roomsInstead(state, [bookedFor(post)], desk.may('cover.read'))?.[desk.language] ?? null,
    examIds: exams.map((exam) => exam.id),
    papers: papersOf(state, post),
    extraTime: exams.every(({ start, length }) => period >= start.period + length),
    invigilators: post.invigilations.map((each) => ({
      id: each.id,
      teacherId: each.teacherId,
      binding: each.binding,
      absent: !lapsed && !presentIds.includes(each.teacherId),
      leavesLesson: !lapsed && engagementOf(bare, each.teacherId, post) === 'teaching',
    })),
    substituteIds: presentIds.filter((teacherId) => !invigilatorsOf(post).includes(teacherId)),
  };
}

const TARGET = {
  below: text('below the target', 'unter dem Soll'),
  above: text('would exceed the target', 'käme über das Soll'),
};

export const reasonsOf = (
  rules: ExamRules,
  traits: Traits,
  language: Language,
): InvigilatorChoiceDto['reasons'] =>
  CRITERIA.flatMap((criterion) => {
    const times = traits[criterion];
    if (!times || (criterion === 'fairness' && Math.abs(pointsFor(rules, criterion, times)) < 0.5)) return [];
    const name =
      criterion === 'fairness' ? TARGET[times < 0 ? 'below' : 'above'] : CRITERION_NAMES[criterion];
    return [{ text: name[language], points: Math.round(pointsFor(rules, criterion, times)) }];
  });

export const choiceView = (
  rules: ExamRules,
  { teacherId, score, traits, obstacle, caution }: Choice,
  language: Language,
): InvigilatorChoiceDto => ({
  teacherId,
  score: Math.round(score),
  reasons: reasonsOf(rules, traits, language),
  obstacle: obstacle && OBSTACLES[obstacle][language],
  caution: caution && CAUTIONS[caution][language],
});
