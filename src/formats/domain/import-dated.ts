import { same } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { Refusal } from '../../events/domain/refusal.js';
import { asIs, inEachLanguage, LANGUAGES, text, type Text } from '../../events/domain/text.js';
import { dateText, type IsoDate } from '../../school/domain/dates.js';
import { teacherCode } from '../../school/domain/names.js';
import { actualDayOf, type ActualOccurrence } from '../../substitution/domain/actual-day.js';
import {
  changeAbsence,
  makeDecisions,
  markAbsence,
  withdrawCover,
} from '../../substitution/domain/commands.js';
import {
  refOf,
  substituteOf,
  vacancyKey,
  type DecisionKind,
  type Vacancy,
} from '../../substitution/domain/decision.js';
import { absenceReasons, DecisionMade } from '../../substitution/domain/events.js';
import type { Measure } from '../../substitution/domain/measure.js';
import { obstaclesTo, refusalOf } from '../../substitution/domain/obstacles.js';
import { decisionsOn, type SubstitutionState } from '../../substitution/domain/substitution.js';
import { classIdsOf } from './classes.js';
import { firstPeriodNumber } from './grids.js';
import { loosely, type FileAbsence, type FileDecision } from './school-file.js';

const REPLACED: DecisionKind[] = ['cover', 'mind', 'cancel'];

/** Enters a file's absences and cover as a planner would, one after the other. What is there already is passed over. */
export class DatedImport<S extends SubstitutionState> {
  readonly events: Event[] = [];
  /** What could not be entered, and why. */
  readonly skipped: Text[] = [];
  /** The first day on which anything changes. */
  since: IsoDate | undefined;
  private readonly matched = new Set<Id>();
  private readonly answered = new Set<string>();

  constructor(
    private state: S,
    private readonly evolve: (state: S, events: Event[]) => S,
    private readonly context: Context,
  ) {}

  absence({ type, id, from, to, reason, note, ...periods }: FileAbsence): void {
    const [fromPeriod, toPeriod] = this.periodsOf(periods);
    this.attempt(from, () => {
      const details = {
        from,
        to,
        fromPeriod,
        toPeriod,
        ...(reason ? { reasonId: this.reasonCalled(reason) } : {}),
      };
      const { state, context } = this;
      const alike = [...state.absences.values()].filter(
        (each) =>
          each.whoId === id &&
          each.from === from &&
          each.fromPeriod === fromPeriod &&
          !each.weekdays &&
          !each.periods &&
          !each.released,
      );
      // Two may begin together, such as an illness and a day that is to be made up. Each is some line's own.
      const known =
        alike.find((each) => each.to === to && each.toPeriod === toPeriod) ??
        alike.find((each) => !this.matched.has(each.id));
      if (known) this.matched.add(known.id);
      const noted = note && note !== known?.note?.details ? { note } : {};
      if (known) return changeAbsence.decide(state, { absenceId: known.id, ...details, ...noted }, context);
      return markAbsence.decide(state, { [`${type}Ids`]: [id], ...details, ...noted }, context);
    });
  }

  decision(line: FileDecision): void {
    const { kind, date, teacherId, absent, substituteId, roomIds, remark } = line;
    const period = line.period - firstPeriodNumber(this.state.grid);
    if (kind === 'extra') return this.extra(line, period);
    const found = this.occurrenceOf(line, period);
    if (!found) return this.unmatched(line);
    const takenOut = found.decisions.some(({ steps }) =>
      steps.some((step) => step.action === 'vacate' && step.outId === teacherId),
    );
    if (absent && teacherId && !takenOut && !found.absences.some(({ whoId }) => whoId === teacherId)) {
      const report = {
        teacherId,
        from: date,
        to: date,
        fromPeriod: Math.max(0, Math.floor(period)),
        toPeriod: Math.max(0, Math.floor(period)),
      };
      this.attempt(date, () => markAbsence.decide(this.state, report, this.context));
    }

    const where = { date, period, lessonId: found.lessonId };
    // A lesson that does not take place anyway has nothing to be answered otherwise.
    if (teacherId && ((kind === 'cancel' && found.actual) || substituteId))
      this.withdrawOther({ ...where, absentId: teacherId }, substituteId);
    const now = (): ActualOccurrence => this.occurrenceOf(line, period) ?? found;
    const absentId = teacherId && now().openIds.includes(teacherId) ? teacherId : undefined;
    const said = { ...where, absentId, pupilRemark: remark };
    if (line.to) return now().actual ? this.move(line, line.to, said) : undefined;
    if (kind === 'cancel' && now().actual) this.decide({ kind, ...said });
    else if (substituteId && !now().actual?.teacherIds.includes(substituteId))
      this.decide({ kind: kind === 'supervise' ? 'mind' : 'cover', ...said, substituteId });
    const rooms = now().actual?.roomIds;
    if (rooms && roomIds.length > 0 && !same(rooms.toSorted(), roomIds.toSorted()))
      this.decide({ kind: 'room', ...where, roomIds });
  }

  /** Takes back a cover or cancellation that the file has answered otherwise. Its first line about a vacancy holds. */
  private withdrawOther(vacancy: Vacancy, substituteId: Id | null): void {
    const key = vacancyKey(vacancy);
    if (this.answered.has(key)) return;
    this.answered.add(key);
    const { state, context } = this;
    const { date } = vacancy;
    const other = decisionsOn(state, date).find(
      (each) =>
        each.vacancy &&
        vacancyKey(each.vacancy) === key &&
        REPLACED.includes(each.kind) &&
        substituteOf(each) !== substituteId,
    );
    if (other) this.attempt(date, () => withdrawCover.decide(state, { date, coverId: other.id }, context));
  }

  private move(
    line: FileDecision,
    { date, swaps, period: number, teacherId = null }: NonNullable<FileDecision['to']>,
    said: Omit<Measure, 'kind'>,
  ): void {
    const to = { date, period: number - firstPeriodNumber(this.state.grid) };
    const other = swaps && this.occurrenceOf({ ...line, date, teacherId }, to.period);
    if (teacherId && !other) return this.unmatched({ date, period: number, teacherId });
    const roomIds = line.roomIds.length > 0 ? line.roomIds : undefined;
    this.decide(
      other ? { kind: 'swap', ...said, others: [refOf(other)] } : { kind: 'move', ...said, to, roomIds },
    );
  }

  private extra(
    { date, substituteId, subjectId, groupIds, roomIds, remark }: FileDecision,
    period: number,
  ): void {
    const isThere = actualDayOf(this.state, date).occurrences.some(
      ({ planned, actual, ...when }) =>
        !planned && when.period === period && actual?.teacherIds.includes(substituteId!),
    );
    if (!isThere)
      this.decide({
        kind: 'extra',
        date,
        period,
        teacherIds: [substituteId!],
        subjectId,
        groupIds,
        roomIds,
        pupilRemark: remark,
      });
  }

  private occurrenceOf(
    { date, teacherId, groupIds }: FileDecision,
    period: number,
  ): ActualOccurrence | undefined {
    const classIds = classIdsOf(this.state, groupIds);
    const taught = actualDayOf(this.state, date).occurrences.filter(
      (each) => each.period === period && each.planned,
    );
    const ofClass = taught.filter(({ planned }) =>
      classIdsOf(this.state, planned!.groupIds).some((id) => classIds.includes(id)),
    );
    if (!teacherId) return ofClass.length === 1 ? ofClass[0] : undefined;
    return [...ofClass, ...taught].find(({ planned }) => planned!.teacherIds.includes(teacherId));
  }

  private decide(measure: Measure): void {
    this.attempt(measure.date, () => {
      const events = makeDecisions.decide(this.state, { measures: [measure] }, this.context);
      const after = this.evolve(this.state, events);
      // A double booking can be forced, as every import is; anything else would refuse the whole import.
      const obstacle = DecisionMade.among(events)
        .flatMap((decision) => obstaclesTo(after, decision))
        .find(({ other }) => !other);
      if (obstacle) throw refusalOf(after, obstacle);
      return events;
    });
  }

  /** Periods at or beyond the ends of the day mean the whole day. */
  private periodsOf({
    fromPeriod,
    toPeriod,
  }: Pick<FileAbsence, 'fromPeriod' | 'toPeriod'>): [number | null, number | null] {
    const { grid } = this.state;
    const [first, last] = [
      (fromPeriod ?? 0) - firstPeriodNumber(grid),
      (toPeriod ?? Infinity) - firstPeriodNumber(grid),
    ];
    return [first > 0 ? first : null, last < grid.periods.length - 1 ? Math.max(0, last) : null];
  }

  private reasonCalled(name: string): Id {
    const known = [...this.state.absenceReasons.values()].find((each) =>
      LANGUAGES.some((language) => loosely(each.name[language]) === loosely(name)),
    );
    if (known) return known.id;
    const id = this.context.newId();
    this.record([absenceReasons.Added.of({ id, name: asIs(name), category: 'other', counts: false })]);
    return id;
  }

  private attempt(date: IsoDate, decide: () => Event[]): void {
    try {
      const events = decide();
      if (events.length > 0 && (this.since ?? date) >= date) this.since = date;
      this.record(events);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.code !== 'already-absent') this.skip(date, error.text);
    }
  }

  private record(events: Event[]): void {
    this.state = this.evolve(this.state, events);
    this.events.push(...events);
  }

  private unmatched({ date, period, teacherId }: Pick<FileDecision, 'date' | 'period' | 'teacherId'>): void {
    const who = teacherId ? ` (${teacherCode(this.state, teacherId)})` : '';
    this.skip(
      date,
      text(
        `No published lesson matches period ${period}${who}.`,
        `Zur Stunde ${period}${who} passt kein veröffentlichter Unterricht.`,
      ),
    );
  }

  private skip(date: IsoDate, why: Text): void {
    const word = text('Not imported', 'Nicht importiert');
    this.skipped.push(
      inEachLanguage((language) => `${word[language]}: ${dateText(date)[language]}: ${why[language]}`),
    );
  }
}
