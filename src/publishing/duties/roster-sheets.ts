import type { Board } from '../../duties/domain/board.js';
import type { DutyKind, Roster } from '../../duties/domain/duties.js';
import type { RosteredPostDto } from '../../duties/rosters.dto.js';
import { postsView } from '../../duties/views.js';
import { groupBy, naturally, range } from '../../events/domain/collections.js';
import { text, type Language } from '../../events/domain/text.js';
import { dateText, spanText } from '../../school/domain/dates.js';
import { periodName } from '../../school/domain/grid.js';
import { teacherCode } from '../../school/domain/names.js';
import type { Cell, TableSheet } from '../domain/paper.js';

const DAYS_PER_SHEET = 7;

const WORDS = {
  break: text('Break duties', 'Pausenaufsichten'),
  'stand-by': text('Stand-by', 'Bereitschaft'),
  byTeacher: text('by teacher', 'nach Lehrkraft'),
  teacher: text('Teacher', 'Lehrkraft'),
  open: text('open', 'offen'),
  draft: text('draft', 'Entwurf'),
  from: text('from', 'ab'),
};
const HEADS = {
  break: [text('Break', 'Pause'), text('Place', 'Ort')],
  'stand-by': [text('Period', 'Stunde'), text('Rota', 'Bereitschaft')],
} satisfies Record<DutyKind, unknown>;

function captionOf({ name, published }: Roster, language: Language): string {
  if (!published) return `${name} · ${WORDS.draft[language]}`;
  const { from, until } = published;
  return `${name} · ${until ? spanText(from, until)[language] : `${WORDS.from[language]} ${dateText(from)[language]}`}`;
}

/** A roster by time and place for the staff room's wall, and then by teacher. A long cycle takes several sheets. */
export function rosterSheets(board: Board, roster: Roster, language: Language): TableSheet[] {
  const { state, kind } = board;
  const posts = postsView(board, language, false);
  type Row = { head: Cell[]; posts: RosteredPostDto[]; line: (post: RosteredPostDto) => string[] };
  const sheets = (title: string, heads: string[], rows: Row[]): TableSheet[] =>
    range(rows.length > 0 ? Math.ceil(state.grid.days.length / DAYS_PER_SHEET) : 0).map((sheet) => {
      const days = range(DAYS_PER_SHEET, sheet * DAYS_PER_SHEET).filter((day) => state.grid.days[day]);
      return {
        title,
        subtitle: captionOf(roster, language),
        columns: [...heads, ...days.map((day) => state.grid.days[day]!.name)].map((title) => ({ title })),
        rows: rows.map(({ head, posts, line }) => [
          ...head,
          ...days.map((day) =>
            posts
              .filter((post) => post.day === day)
              .flatMap(line)
              .join('\n'),
          ),
        ]),
      };
    });

  const byPlace = [...groupBy(posts, ({ period, placeId }) => [`${period} ${placeId}`]).values()].map(
    (own): Row => ({
      head: [{ text: periodName(state.grid, own[0]!.period), bold: true }, own[0]!.place],
      posts: own,
      line: ({ duties, open }) => [
        ...duties.map(({ label }) => label),
        ...(open > 0 ? [`(${WORDS.open[language]})`] : []),
      ],
    }),
  );
  const byTeacher = [...groupBy(posts, ({ duties }) => new Set(duties.map(({ teacherId }) => teacherId)))]
    .map(([id, own]) => ({ id, own, code: teacherCode(state, id) }))
    .sort((a, b) => naturally(a.code, b.code))
    .map(({ id, own, code }): Row => ({
      head: [{ text: code, bold: true }],
      posts: own,
      line: ({ period, place, duties }) =>
        duties
          .filter(({ teacherId }) => teacherId === id)
          .map(({ label }) => `${periodName(state.grid, period)} ${place}${label.slice(code.length)}`),
    }));
  return [
    ...sheets(
      WORDS[kind][language],
      HEADS[kind].map((head) => head[language]),
      byPlace,
    ),
    ...sheets(`${WORDS[kind][language]}, ${WORDS.byTeacher[language]}`, [WORDS.teacher[language]], byTeacher),
  ];
}
