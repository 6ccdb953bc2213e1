import { unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { asIs, inEachLanguage, listed, text, type Language, type Text } from '../../events/domain/text.js';
import { dateText, LOCALES, spanText } from '../../school/domain/dates.js';
import { isBreak, periodName } from '../../school/domain/grid.js';
import { captionLine, codeOf, codesOf, teacherCode } from '../../school/domain/names.js';
import type { SchoolState } from '../../school/domain/school.js';
import type { Absence, Span } from './absence.js';
import type { Status } from './actual-day.js';
import type { CausedCount } from './counts.js';
import { substituteOf, type Decision, type DecisionKind, type Teaching, type When } from './decision.js';

/** The code of a teacher or a room. */
export const userName = (school: SchoolState, id: Id): string =>
  school.rooms.get(id)?.code ?? teacherCode(school, id);

export const teacherCodes = (school: SchoolState, ids: readonly Id[]): string =>
  listed(ids.map((id) => teacherCode(school, id)));

export const subjectCode = (school: SchoolState, id: Id | null): string =>
  id ? codeOf(school.subjects, id) : '';

/** Its title, or else its subject. */
export const headingOf = (
  school: SchoolState,
  { title, subjectId }: Pick<Teaching, 'title' | 'subjectId'>,
): string => title || subjectCode(school, subjectId);

/** "Maths 7b". */
export const contentName = (
  school: SchoolState,
  teaching: Pick<Teaching, 'title' | 'subjectId' | 'groupIds'>,
): string => captionLine(headingOf(school, teaching), codesOf(school.groups, teaching.groupIds));

/** "Mon, 21 Dec 2026, period 3". */
export function whenText({ grid }: SchoolState, { date, period }: When): Text {
  const [day, name] = [dateText(date), periodName(grid, period)];
  const unit = isBreak(period) ? text('break', 'Pause') : text('period', 'Stunde');
  return text(`${day.en}, ${unit.en} ${name}`, `${day.de}, ${unit.de} ${name}`);
}

export function absenteeName(school: SchoolState, { kind, whoId }: Absence): Text {
  if (!whoId) return text('the whole school', 'die ganze Schule');
  const code = kind === 'group' ? codeOf(school.groups, whoId) : userName(school, whoId);
  return kind === 'room' ? text(`room ${code}`, `Raum ${code}`) : asIs(code);
}

/** 1 January 2001 was a Monday. */
export const weekdayName = (weekday: number, language: Language): string =>
  new Date(Date.UTC(2001, 0, weekday)).toLocaleDateString(LOCALES[language], {
    weekday: 'short',
    timeZone: 'UTC',
  });

export function absenceText({ grid }: SchoolState, span: Span): Text {
  const { from, to, fromPeriod, toPeriod, periods, weekdays } = span;
  return inEachLanguage((language) => {
    const part = (
      words: Text,
      values: number[] | null,
      name = (period: number) => periodName(grid, period),
    ): string => (values ? `, ${words[language]} ${values.map(name).join(', ')}` : '');
    return (
      spanText(from, to)[language] +
      part(text('from period', 'ab Stunde'), fromPeriod === null ? null : [fromPeriod]) +
      part(text('up to period', 'bis Stunde'), toPeriod === null ? null : [toPeriod]) +
      part(text('every', 'jeden'), weekdays, (weekday) => weekdayName(weekday, language)) +
      part(periods?.length === 1 ? text('period', 'Stunde') : text('periods', 'Stunden'), periods)
    );
  });
}

const STATUS_TEXTS: Record<Status, Text> = {
  regular: text('as timetabled', 'nach Plan'),
  open: text('open', 'offen'),
  changed: text('changed', 'geändert'),
  independent: text('independent work', 'Eigenarbeit'),
  added: text('added', 'zusätzlich'),
  'class-absent': text('class absent', 'Klasse abwesend'),
  cancelled: text('cancelled', 'entfällt'),
  moved: text('moved', 'verlegt'),
  merged: text('merged', 'zusammengelegt'),
  replaced: text('replaced', 'ersetzt'),
};

export const statusText = (status: Status): Text => STATUS_TEXTS[status];

export const KIND_NAMES: Record<DecisionKind, Text> = {
  cover: text('Cover', 'Vertretung'),
  reassign: text('Cover by a busy teacher', 'Vertretung mit Herausnahme'),
  mind: text('Mind two groups', 'Mitbetreuung'),
  independent: text('Independent work', 'Eigenarbeit'),
  'no-action': text('No action', 'Keine Maßnahme'),
  cancel: text('Cancel', 'Entfall'),
  merge: text('Merge', 'Zusammenlegung'),
  pull: text('Pull forward', 'Vorziehen'),
  move: text('Move', 'Verlegung'),
  swap: text('Swap', 'Tausch'),
  release: text('Release a teacher', 'Lehrkraft herausnehmen'),
  room: text('Change room', 'Raumänderung'),
  dissolve: text('Dissolve a split pair', 'Teilung auflösen'),
  extra: text('Extra lesson', 'Zusatzstunde'),
  'form-teacher': text('Form-teacher period', 'Klassenleitungsstunde'),
  note: text('Remark', 'Bemerkung'),
};

/** "Maths 7b for MÜL (Mon, 21 Dec 2026, period 3)". */
export function subjectOfDecision(school: SchoolState, { steps, vacancy }: Decision): Text {
  const [step] = steps as [Decision['steps'][0]];
  const [what, when] = [contentName(school, step.content), whenText(school, step)];
  const absent = vacancy && !school.rooms.has(vacancy.absentId) && teacherCode(school, vacancy.absentId);
  return text(
    `${what}${absent ? ` for ${absent}` : ''} (${when.en})`,
    `${what}${absent ? ` für ${absent}` : ''} (${when.de})`,
  );
}

/** A decision in one sentence, without a full stop. */
export function decisionText(school: SchoolState, decision: Decision): Text {
  const { kind, steps } = decision;
  const { en, de } = subjectOfDecision(school, decision);
  const [first] = steps;
  const actorId = substituteOf(decision) ?? (first?.action === 'vacate' ? first.outId : null);
  const who = actorId ? teacherCode(school, actorId) : '';
  const moved = steps.flatMap((step) =>
    step.action === 'drop' && step.to ? [{ ...step, to: step.to }] : [],
  );
  const names = (some: Decision['steps']): string =>
    listed(unique(some.map(({ content }) => contentName(school, content))));
  const partners = names(moved.filter(({ lessonId }) => lessonId !== first?.lessonId));
  const to = moved[0] ? whenText(school, moved[0].to) : text('', '');
  const hosts = names(steps.filter(({ action }) => action === 'join'));
  const rooms = first?.action === 'rooms' ? codesOf(school.rooms, first.inIds) : '';
  const sentences: Record<DecisionKind, Text> = {
    cover: text(`Assigned ${who} to cover ${en}`, `${who} als Vertretung eingeteilt: ${de}`),
    reassign: text(
      `Took ${who} out of a lesson to cover ${en}`,
      `${who} herausgenommen und eingeteilt: ${de}`,
    ),
    mind: text(`Had ${who} also mind ${en}`, `${who} betreut mit: ${de}`),
    independent: text(`Set independent work in ${en}`, `Eigenarbeit angesetzt: ${de}`),
    'no-action': text(`Took no action on ${en}`, `Keine Maßnahme: ${de}`),
    cancel: text(`Cancelled ${en}`, `Entfall: ${de}`),
    merge: text(`Merged ${en} with ${hosts}`, `${de} mit ${hosts} zusammengelegt`),
    pull: text(`Moved ${names(moved)} to replace ${en}`, `${names(moved)} verlegt, statt ${de}`),
    move: text(`Moved ${en} to ${to.en}`, `${de} verlegt auf ${to.de}`),
    swap: text(`Swapped ${en} with ${partners}`, `${de} getauscht mit ${partners}`),
    release: text(`Took ${who} out of ${en}`, `${who} herausgenommen aus ${de}`),
    room: text(`Gave room ${rooms || '–'} to ${en}`, `Raum ${rooms || '–'} vergeben: ${de}`),
    dissolve: text(`Dissolved the split pair of ${en}`, `Teilung aufgelöst: ${de}`),
    extra: text(`Added ${en}`, `Zusätzlich angesetzt: ${de}`),
    'form-teacher': text(`Set a form-teacher period: ${en}`, `Klassenleitungsstunde angesetzt: ${de}`),
    note: text(`Added a remark to ${en}`, `Bemerkung ergänzt: ${de}`),
  };
  return sentences[kind];
}

/** "the cover by KIM of Maths 7b for MÜL (…)", to stand within a sentence. */
export function decisionName(school: SchoolState, decision: Decision): Text {
  const [substituteId, what] = [substituteOf(decision), subjectOfDecision(school, decision)];
  const kind = KIND_NAMES[decision.kind];
  if (!substituteId) return text(`the decision "${kind.en}" on ${what.en}`, `„${kind.de}“: ${what.de}`);
  const who = teacherCode(school, substituteId);
  return text(`the cover by ${who} of ${what.en}`, `Vertretung durch ${who}: ${what.de}`);
}

export const COUNT_NAMES: Record<CausedCount['kind'], Text> = {
  cover: text('Cover', 'Vertretung'),
  'in-lieu': text('Cover in lieu', 'Statt-Vertretung'),
  'stand-by': text('Cover on stand-by', 'Vertretung in Bereitschaft'),
  supervision: text('Minding', 'Mitbetreuung'),
  extra: text('Extra lesson', 'Zusatzstunde'),
  invigilation: text('Invigilation', 'Prüfungsaufsicht'),
  lost: text('Lesson not held', 'Entfallene Stunde'),
  'class-absent': text('Class absent', 'Klasse abwesend'),
  'make-up': text('To be made up', 'Nachzuarbeiten'),
};
