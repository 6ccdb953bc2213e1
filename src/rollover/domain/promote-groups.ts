import { groupBy, same, sum, unique } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { conflict, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { groups } from '../../school/domain/events.js';
import { BLANK_GROUP } from '../../school/domain/master-data.js';
import { detailsOf } from '../../school/domain/names.js';
import type { Group } from '../../school/domain/school.js';
import { allClasses, taughtClasses } from '../../staffing/domain/classes.js';
import type { NewYear, RolloverState } from './rollover.js';
import { structureOf } from './structure.js';

// A group keeps its id and its code for good, because past days name it. What goes up a year is all that belongs
// to its pupils: their number, their divisions, and their teachers.

export interface Promotion {
  events: Event[];
  /** For each group whose pupils stay at the school, the one that they are in next year. */
  next: Map<Id, Id>;
  /** The classes that have no pupils next year. */
  empty: Set<Id>;
}

export const promoteGroups = (state: RolloverState, year: NewYear, context: Context): Promotion =>
  new Promoter(state, context).promote(year);

const sizeOf = (all: Pick<Group, 'size'>[]): number | null =>
  all.some(({ size }) => size === null) ? null : sum(all, ({ size }) => size!);

const folded = (code: string): string => code.toLowerCase();

class Promoter {
  private readonly table: Map<Id, Group>;
  private readonly next = new Map<Id, Id>();

  constructor(
    private readonly state: RolloverState,
    private readonly context: Context,
  ) {
    this.table = new Map(state.groups);
  }

  promote(year: NewYear): Promotion {
    const { state, next, table } = this;
    this.requireEachClassOnce(year);
    for (const [index, { classId, toCode }] of year.moves.entries()) {
      if (toCode === null) continue;
      const source = state.groups.get(classId)!;
      const target = this.classCalled(toCode, `moves.${index}.toCode`, source.kind);
      next.set(classId, target.id);
      for (const member of structureOf(state).members.get(classId) ?? [])
        this.promoteMember(member, source, target);
    }
    const filled = new Set(next.values());
    for (const [index, { code, size }] of year.intake.entries()) {
      const { id } = this.classCalled(code, `intake.${index}.code`, 'class');
      if (filled.has(id)) {
        throw invalid(
          `intake.${index}.code`,
          text(`${code} gets its pupils twice.`, `${code} bekommt zweimal Lernende.`),
        );
      }
      filled.add(id);
      this.change(id, { size });
    }
    this.promoteUnions();
    for (const [id, sources] of groupBy(next.keys(), (each) => [next.get(each)!]))
      this.change(id, { size: sizeOf(sources.map((each) => state.groups.get(each)!)) });
    const empty = new Set(allClasses(state).flatMap(({ id }) => (filled.has(id) ? [] : [id])));
    for (const id of empty) this.change(id, { size: 0 });
    this.countRepeaters(year.repeaterIds, empty);
    this.completeYears();
    return { events: [...table.values()].flatMap((group) => groups.save(state, group)), next, empty };
  }

  private requireEachClassOnce({ moves }: NewYear): void {
    const [named, all] = [moves.map(({ classId }) => classId), taughtClasses(this.state).map(({ id }) => id)];
    if (same(named.sort(), all.sort())) return;
    throw conflict(
      'classes-differ',
      text(
        'Say once for each class where it goes. The classes may have changed meanwhile.',
        'Bitte für jede Klasse einmal angeben, was aus ihr wird. Vielleicht wurden die Klassen inzwischen geändert.',
      ),
      { field: 'moves' },
    );
  }

  private withCode(code: string): Group | undefined {
    const all = [...this.table.values()];
    return all.find((each) => each.code === code) ?? all.find((each) => folded(each.code) === folded(code));
  }

  private classCalled(code: string, field: string, kind: Group['kind']): Group {
    const group = this.withCode(code) ?? this.add({ code, name: code, kind });
    if (group.kind === 'class' || (group.kind === 'year' && group.includes.length === 0)) return group;
    throw invalid(
      field,
      text(`${code} is a group, but no class.`, `${code} ist eine Gruppe, aber keine Klasse.`),
    );
  }

  /** A part's twin has its name in the same division, or its code under the other class's. */
  private promoteMember(member: Group, source: Group, target: Group): void {
    const renamed = (words: string): string => words.replace(source.code, () => target.code);
    const [code, name] = [renamed(member.code), renamed(member.name)];
    const own = [...this.table.values()].filter(
      ({ id, partOf }) => partOf?.classId === target.id || target.includes.includes(id),
    );
    const twin =
      own.find((each) => each.code === code) ??
      own.find((each) => name && each.name === name && each.partOf?.division === member.partOf?.division);
    if (twin) this.next.set(member.id, twin.id);
    else if (member.partOf && target.includes.length === 0) {
      const partOf = { classId: target.id, division: member.partOf.division };
      const free = code === member.code ? `${target.code} ${code}` : code;
      this.next.set(member.id, this.add({ code: free, name, kind: member.kind, partOf }).id);
    }
  }

  /** Groups that join parts across classes, such as all who learn French in 6a and 6b. */
  private promoteUnions(): void {
    const { state, next, table } = this;
    const structure = structureOf(state);
    for (const { id, code, name, kind, includes } of state.groups.values()) {
      if (kind === 'year' || structure.leavesOf([id]).includes(id) || includes.length === 0) continue;
      if (!includes.every((each) => next.has(each))) continue;
      const wanted = unique(includes.map((each) => next.get(each)!)).sort();
      const codes = new Map(
        structure
          .classesOf([id])
          .map((each) => [state.groups.get(each)!.code, table.get(next.get(each)!)!.code]),
      );
      const renamed = (words: string): string =>
        words.replace(/[\p{L}\d]+/gu, (word) => codes.get(word) ?? word);
      const twin =
        [...table.values()].find((each) => each.kind === kind && same(each.includes.toSorted(), wanted)) ??
        this.add({ code: renamed(code), name: renamed(name), kind, includes: wanted });
      next.set(id, twin.id);
    }
  }

  private countRepeaters(repeaterIds: Id[], empty: Set<Id>): void {
    for (const pupil of repeaterIds.map((id) => this.state.pupils.get(id)!)) {
      const [classId, ...others] = structureOf(this.state).classesOf(pupil.groupIds);
      if (!classId || others.length > 0) continue;
      if (empty.has(classId)) {
        const [{ name }, { code }] = [detailsOf(pupil), this.table.get(classId)!];
        throw invalid(
          'repeaterIds',
          text(
            `${name} cannot stay in ${code}, which has no other pupils next year.`,
            `${name} kann nicht in ${code} bleiben, weil es die Klasse nächstes Jahr nicht gibt.`,
          ),
        );
      }
      this.resize(classId, 1);
      if (this.next.has(classId)) this.resize(this.next.get(classId)!, -1);
    }
  }

  /** A new class joins the year group of the other classes of its year. */
  private completeYears(): void {
    const classes = allClasses({ ...this.state, groups: new Map(this.table) });
    const years = [...this.table.values()].filter(
      ({ kind, includes }) => kind === 'year' && includes.length > 0,
    );
    for (const { id, size, includes } of years) {
      const own = classes.filter((each) => includes.includes(each.id));
      const [level = null, ...others] = unique(own.map((each) => each.level));
      if (level === null || others.length > 0) continue;
      const joining = classes.filter((each) => each.level === level && !this.state.groups.has(each.id));
      this.change(id, {
        includes: [...includes, ...joining.map((each) => each.id)],
        size: size === null ? null : (sizeOf([...own, ...joining]) ?? size),
      });
    }
    for (const { id, includes } of years) {
      const arrived = includes.flatMap((each) => this.next.get(each) ?? []);
      const twin = years.find((each) =>
        this.table.get(each.id)!.includes.some((inner) => arrived.includes(inner)),
      );
      if (twin) this.next.set(id, twin.id);
    }
  }

  private resize(id: Id, by: number): void {
    const { size } = this.table.get(id)!;
    if (size !== null) this.change(id, { size: Math.max(1, size + by) });
  }

  private change(id: Id, fields: Partial<Group>): void {
    this.table.set(id, { ...this.table.get(id)!, ...fields });
  }

  private add(fields: Partial<Group> & { code: string }): Group {
    let { code } = fields;
    for (let number = 2; this.withCode(code); number++) code = `${fields.code} (${number})`;
    const group: Group = { ...BLANK_GROUP, ...fields, code, id: this.context.newId() };
    this.table.set(group.id, group);
    return group;
  }
}
