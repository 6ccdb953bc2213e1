import { groupBy, range } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Language, type Text } from '../../events/domain/text.js';
import type { ExamsState } from '../../exams/domain/exams.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { detailsOf } from '../../school/domain/names.js';
import { Layout } from '../../timetable/domain/layout.js';
import { placementsOf, type Course, type Lesson, type Placement } from '../../timetable/domain/timetable.js';
import type { WrittenFile } from '../domain/table-file.js';
import { distinct } from '../domain/distinct.js';

export interface ExportOptions {
  timetableId?: Id;
  language: Language;
  /** In ISO 8601 and UTC. */
  now: string;
  /** The codes of subjects to leave out; see `withoutSubjects`. */
  without?: string[];
  /** Limits absences and cover. */
  from?: IsoDate;
  to?: IsoDate;
  /** For Untis: just this file, such as "GPU014", and how its text is written. */
  file?: string;
  separator?: string;
  encoding?: string;
}

/** A file format's way out. Several files are handed over as a zip or a folder. */
export type Writer = (out: Export) => WrittenFile[] | Promise<WrittenFile[]>;

/** One school on its way into a file, and what that file cannot hold of it. */
export class Export {
  readonly layout: Layout;
  private readonly losses = new Map<string, { what: Text; count: number }>();
  private readonly byCourse: Map<Id, Lesson[]>;
  private readonly codes = new Map<string, Map<Id, string>>();

  constructor(
    readonly state: ExamsState,
    readonly options: ExportOptions,
  ) {
    this.layout = new Layout(state, placementsOf(state, options.timetableId ?? ''));
    const ordered = [...state.lessons.values()].sort((a, b) => a.position - b.position);
    this.byCourse = groupBy(ordered, ({ courseId }) => [courseId]);
  }

  /** The courses that have lessons. */
  get courses(): Course[] {
    return [...this.state.courses.values()].filter(({ id }) => this.byCourse.has(id));
  }

  lessonsOf({ id }: Course): (Lesson & Placement)[] {
    return (this.byCourse.get(id) ?? []).map((lesson) => ({
      ...lesson,
      ...this.layout.placementOf(lesson.id),
    }));
  }

  /** Each placed period of a course. */
  cellsOf(course: Course): { day: number; period: number; roomIds: Id[] }[] {
    return this.lessonsOf(course).flatMap(({ slot, length, roomIds }) =>
      slot ? range(length, slot.period).map((period) => ({ day: slot.day, period, roomIds })) : [],
    );
  }

  /** Files refer to records by code, so no two may share one, not even two erased teachers. */
  code(table: 'teachers' | 'subjects' | 'rooms' | 'groups' | 'buildings', id: Id): string {
    if (!this.codes.has(table)) {
      const records = [...this.state[table].values()];
      const codes = distinct(records.map((each) => ('code' in each ? each.code : detailsOf(each).code)));
      this.codes.set(table, new Map(records.map((each, at) => [each.id, codes[at]!])));
    }
    return this.codes.get(table)!.get(id) ?? '';
  }

  /** Courses whose lessons are all coupled with each other, in sets. Any other course is a set by itself. */
  bands(): Course[][] {
    const { lessons } = this.layout.plan;
    const couplingsOf = (course: Course): (string | undefined)[] =>
      this.lessonsOf(course).map(({ id, length }) => {
        const { coupling } = lessons.get(id)!;
        return coupling?.parts.every(({ offset }) => offset === 0) ? `${coupling.id}/${length}` : undefined;
      });
    const bands = [
      ...groupBy(this.courses, (course) => [
        couplingsOf(course).every(Boolean) ? couplingsOf(course).sort().join() : course,
      ]).values(),
    ];
    const kept = new Map(
      bands.flatMap((band) => couplingsOf(band[0]!).map((key) => [key?.split('/')[0], band.length])),
    );
    const lost = [...this.state.couplings.values()].filter(({ id, parts }) => kept.get(id) !== parts.length);
    this.lose(
      lost.length,
      text('couplings of only some lessons of a course', 'Kopplungen einzelner Stunden eines Unterrichts'),
    );
    return bands;
  }

  lose(count: number, what: Text): void {
    if (count > 0) this.losses.set(what.en, { what, count: count + (this.losses.get(what.en)?.count ?? 0) });
  }

  /** Notes what no format but Belfry's own log has a place for. */
  loseExtras(): void {
    const { courses, state } = this;
    this.lose(
      courses.filter(({ observerIds }) => observerIds?.length).length,
      text('observers', 'Hospitationen'),
    );
    this.lose(
      courses.filter((each) => each.otherSplits?.length || each.teacherPool?.length || each.anyWeek).length,
      text('choices left to the solver', 'Wahlmöglichkeiten der Automatik'),
    );
    for (const { name, count } of state.unsupportedRules)
      this.lose(count, text(`${name}, which Belfry did not read`, `${name}, von Belfry nicht gelesen`));
  }

  get notes(): Text[] {
    return [...this.losses.values()].map(({ what, count }) =>
      text(`${what.en} (${count})`, `${what.de} (${count})`),
    );
  }
}

/** Keeps the numbers that are wished for as far as they differ, and gives the others the next free ones. */
export function numbered(wishes: (number | null)[]): number[] {
  const taken = new Set<number>();
  let last = wishes.reduce<number>((most, wish) => Math.max(most, wish ?? 0), 0);
  return wishes.map((wish) => {
    const number = wish && !taken.has(wish) ? wish : ++last;
    taken.add(number);
    return number;
  });
}

export const LOST = {
  rules: text('rules', 'Regeln'),
  couplings: text('couplings', 'Kopplungen'),
  holidays: text('holidays', 'Ferien'),
  dated: text('absences', 'Abwesenheiten'),
  cover: text('days with cover decisions', 'Tage mit Vertretungsentscheidungen'),
  values: text('values of courses', 'Werte von Unterrichten'),
  weekSets: text(
    'lessons in listed weeks, written as weekly',
    'Unterrichte in einzelnen Wochen, als wöchentlich geschrieben',
  ),
  dayBells: text('days with bells of their own', 'Tage mit eigenen Uhrzeiten'),
};
