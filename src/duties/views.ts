import { naturally } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import { missing } from '../events/domain/refusal.js';
import { counted, text, type Language } from '../events/domain/text.js';
import type { Desk } from '../http/desk.js';
import { weekLetter } from '../school/domain/calendar.js';
import { teacherCode } from '../school/domain/names.js';
import type { Weeks } from '../school/domain/weeks.js';
import type { Board } from './domain/board.js';
import { postKey, type DutiesState, type Duty, type Post, type Roster } from './domain/duties.js';
import { fitOf, type Fit } from './domain/fit.js';
import { barText, pointsFor, REASON_TEXTS, strands } from './domain/reasons.js';
import type {
  DutyLoadDto,
  DutyReasonDto,
  RosterBoardDto,
  RosteredDutyDto,
  RosteredPostDto,
} from './rosters.dto.js';

type At = Pick<Desk<DutiesState>, 'state' | 'may' | 'grant' | 'language'>;

/** To someone who may not edit duties, a draft does not exist. */
export const visibleRosters = (desk: At): Roster[] =>
  [...desk.state.rosters.values()].filter(({ published }) => published || desk.may('duties.edit'));

export function visibleRoster(desk: At, rosterId: Id): Roster {
  const roster = visibleRosters(desk).find(({ id }) => id === rosterId);
  if (roster) return roster;
  throw missing(text('There is no such roster.', 'Diesen Aufsichtsplan gibt es nicht.'), 'rosterId');
}

export const tenths = (value: number): number => Math.round(10 * value) / 10;

function weeksSuffix(weeks: Weeks, language: Language): string {
  if (weeks.kind === 'every') return '';
  if (weeks.kind === 'rotation') return ` (${weeks.weeks.map(weekLetter).join('+')})`;
  const { length } = weeks.dates;
  return ` (${text(counted(length, 'week'), counted(length, 'Woche', 'Wochen'))[language]})`;
}

export const reasonsView = ({ state }: Board, { notes, bars }: Fit, language: Language): DutyReasonDto[] => [
  ...bars.map(({ bar, from }) => ({ code: bar, text: barText(bar, from)[language], points: 0, bars: true })),
  ...notes.map((code) => ({
    code,
    text: REASON_TEXTS[code][language],
    points: pointsFor(code, state.dutySettings),
    bars: false,
  })),
];

export function loadView(board: Board, teacherId: Id): DutyLoadDto {
  return {
    teacherId,
    target: tenths(board.targets.get(teacherId)!),
    minutes: tenths(board.loadOf(teacherId)),
    duties: board.of(teacherId).length,
    off: board.isOff(teacherId),
    unmet: board.unmetBy(teacherId),
  };
}

/** Reasons tell of colleagues' wishes and exemptions, so they are only given if `explained`. */
export function postsView(board: Board, language: Language, explained: boolean): RosteredPostDto[] {
  const { state } = board;
  const dutyView = (duty: Duty): RosteredDutyDto => {
    const { id, teacherId, pinned, weeks } = duty;
    const fit = fitOf(board, duty);
    return {
      id,
      teacherId,
      pinned,
      label: teacherCode(state, teacherId) + weeksSuffix(weeks, language),
      stranded: fit.bars.some(({ bar }) => strands(bar)),
      reasons: explained ? reasonsView(board, fit, language) : [],
    };
  };
  const posts = new Map<string, Post>(
    [...board.duties, ...board.needs.values()].map((post) => [postKey(post), post]),
  );
  return [...posts]
    .map(([key, post]) => ({
      placeId: post.placeId,
      day: post.day,
      period: post.period,
      place: state.dutyPlaces.get(post.placeId)!.name,
      needed: board.needs.get(key)?.teachers ?? 0,
      open: board.openAt(post),
      minutes: board.lengthOf(post),
      duties: board
        .at(post)
        .map(dutyView)
        .sort((a, b) => naturally(a.label, b.label)),
    }))
    .sort((a, b) => a.period - b.period || naturally(a.place, b.place) || a.day - b.day);
}

export function boardView(desk: At, board: Board): RosterBoardDto {
  const plans = desk.may('duties.edit');
  return {
    posts: postsView(board, desk.language, plans),
    loads: [...board.targets.keys()]
      .filter((id) => plans || id === desk.grant.teacherId)
      .sort((a, b) => naturally(teacherCode(board.state, a), teacherCode(board.state, b)))
      .map((id) => loadView(board, id)),
  };
}
