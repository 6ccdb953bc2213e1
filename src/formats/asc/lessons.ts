import { addTo, groupBy, range, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { asIs, text } from '../../events/domain/text.js';
import { EVERY_WEEK, LONGEST_ROTATION, type Weeks } from '../../school/domain/weeks.js';
import { dayNumberOf, firstPeriodNumber } from '../domain/grids.js';
import { MOST_LESSONS, requireAtMost } from '../domain/limits.js';
import { blocksOfCells, splitInto, weeksOf, wishesAround, type Block, type Cell } from '../input/blocks.js';
import { NO_SUBJECT, type CourseFields } from '../input/draft.js';
import { partOf } from '../input/parts.js';
import type { Value } from '../input/row.js';
import type { Xml } from '../xml.js';
import type { AscFile } from './asc-file.js';
import type { Numbers } from './master-data.js';

interface Taught {
  fields: CourseFields;
  /** The lengths of the aSc lessons that it is made of. */
  lengths: number[];
  wished: Id[];
  blocks: Block[];
}

/** Of a list of masks, such as "10,01" for "any week", the first. */
function maskIn(value: Value): string {
  const mask = value.written.split(',')[0]!;
  return /^[01]{0,400}$/.test(mask) ? mask : value.refuse(text('a row of 0 and 1', 'eine Folge aus 0 und 1'));
}

const onesIn = (mask: string): number[] => range(mask.length).filter((at) => mask[at] === '1');
const shareOf = (mask: string): number => onesIn(mask).length / mask.length || 1;

/** An aSc lesson is a course, or one for each week mask among its cards. Those that differ only in length are one. */
export function readLessons(asc: AscFile, numbers: Numbers): void {
  const cards = groupBy(asc.all('cards', 'card'), (card) => [asc.value(card, 'lessonid').written]);
  const maskOf = (kind: 'weeks' | 'terms'): ((lesson: Xml, card?: Xml) => string) => {
    const defined = new Map(
      asc.all(`${kind}defs`, `${kind}def`).map((each) => [asc.value(each, 'id').written, each]),
    );
    return (lesson, card) =>
      [card, lesson, defined.get(asc.value(lesson, `${kind}defid`).written)]
        .map((each) => (each ? maskIn(asc.value(each, kind)) : ''))
        .find(Boolean) ?? '1';
  };
  const [weeksMask, termsMask] = [maskOf('weeks'), maskOf('terms')];
  const inTerm = termChosen(asc);
  const taught = new Map<string, Taught[]>();
  let count = 0;

  for (const lesson of asc.all('lessons', 'lesson')) {
    const id = asc.value(lesson, 'id').written;
    const own = cards.get(id) ?? [];
    cards.delete(id);
    const length =
      asc.value(lesson, 'periodspercard', 'durationperiods').filled?.integer(1, numbers.periods.length) ?? 1;
    const weekly = asc.value(lesson, 'periodsperweek').filled?.number(0, 1000);
    const masks = (card?: Xml): string => `${weeksMask(lesson, card)}/${termsMask(lesson, card)}`;
    const share = (both: string): number => shareOf(both.split('/')[0]!);
    // The older layout has one card for a whole block, and that of 2012 one for each period.
    const perBlock =
      own.every((card) => card.attribute('days') === undefined) &&
      sum(own, (card) => length * share(masks(card))) <= (weekly ?? Infinity) + 0.01;

    const byMasks = new Map<string, Block[]>();
    let open = weekly ?? 0;
    for (const [both, alike] of groupBy(own, (card) => [masks(card)])) {
      const cells = alike.flatMap((card) => cellsOf(asc, card, numbers));
      const blocks = perBlock ? cells.map((start) => ({ length, start })) : blocksOfCells(cells, length);
      if (blocks.length > 0) byMasks.set(both, blocks);
      open -= sum(blocks, (block) => block.length) * share(both);
    }
    for (const block of splitInto(Math.round(open / share(masks())), length)) addTo(byMasks, masks(), block);

    for (const [both, blocks] of byMasks) {
      const [weeks, terms] = both.split('/') as [string, string];
      if (!inTerm(terms)) continue;
      requireAtMost((count += blocks.length), MOST_LESSONS, text('lessons', 'Stunden'));
      const fields = { ...teachingOf(asc, lesson), weeks: weeksIn(asc, weeks) };
      const key = JSON.stringify([fields, terms]);
      const wished = asc.named(lesson, 'classroom');
      const course = taught.get(key)?.find(({ lengths }) => !lengths.includes(length));
      if (!course) addTo(taught, key, { fields, lengths: [length], wished, blocks });
      else
        Object.assign(course, {
          lengths: [...course.lengths, length],
          blocks: [...course.blocks, ...blocks],
        });
    }
  }
  for (const [id, [card]] of cards) asc.dangling(card!, 'lesson', id);
  for (const { fields, wished, blocks } of [...taught.values()].flat())
    asc.draft.course({ ...fields, roomWishes: wishesAround(wished, blocks) }, blocks);
}

function teachingOf(asc: AscFile, lesson: Xml): CourseFields {
  const { draft } = asc;
  const subjectId = asc.named(lesson, 'subject')[0] ?? draft.subjects.mention(NO_SUBJECT);
  const groupIds = asc.named(lesson, 'group');
  const section = asc.value(lesson, 'seminargroup').name;
  const whole = groupIds.length > 0 ? groupIds : asc.named(lesson, 'class');
  // A seminar is chosen by single pupils, so seminars of one class may run at once.
  const seminar = (id: Id): Id => {
    const [group, subject] = [draft.school.groups.get(id)!, draft.school.subjects.get(subjectId)!];
    return group.partOf ? id : partOf(draft, id, 'seminars', `${group.code} ${subject.code} ${section}`);
  };
  return {
    subjectId,
    teacherIds: asc.named(lesson, 'teacher'),
    groupIds: /[1-9]/.test(section) ? whole.map(seminar) : whole,
  };
}

/** None for a card that is not placed. */
function cellsOf(asc: AscFile, card: Xml, numbers: Numbers): Cell[] {
  const { grid } = asc.draft.school;
  const [day, days, period] = [asc.value(card, 'day'), asc.value(card, 'days'), asc.value(card, 'period')];
  const among = (value: Value, known: number[]): number => {
    const index = known.indexOf(value.integer());
    return index >= 0
      ? index
      : value.refuse(text(`one of ${known.join(', ')}`, `einer der Werte ${known.join(', ')}`));
  };
  if (!period.filled || period.written === '-1' || day.written === '-1') return [];
  const indexes = day.filled ? [among(day, numbers.days)] : onesIn(maskIn(days));
  if (indexes.some((index) => index >= grid.days.length))
    days.refuse(text("one of the file's days", 'ein Tag der Datei'));
  return indexes.map((index) => ({
    day: dayNumberOf(grid, index),
    period: among(period, numbers.periods) + firstPeriodNumber(grid),
    roomIds: asc.named(card, 'classroom'),
    place: period.place,
  }));
}

function weeksIn(asc: AscFile, mask: string): Weeks {
  const length = range(LONGEST_ROTATION, 1).find(
    (each) => mask.length % each === 0 && mask === mask.slice(0, each).repeat(mask.length / each),
  );
  if (length) return weeksOf(length, onesIn(mask.slice(0, length)));
  asc.draft.dialogue.warn(
    text(
      `The weeks ${mask} do not repeat within ${LONGEST_ROTATION} weeks. Such lessons were taken to run every week.`,
      `Die Wochen ${mask} wiederholen sich nicht binnen ${LONGEST_ROTATION} Wochen. Solche Stunden gelten als wöchentlich.`,
    ),
    undefined,
    'long-mask',
  );
  return EVERY_WEEK;
}

/** Belfry keeps each term in a timetable of its own, so a file with several is read for one of them. */
function termChosen(asc: AscFile): (mask: string) => boolean {
  const definitions = asc.all('termsdefs', 'termsdef').slice(0, 50);
  const terms = definitions.filter((each) => /^(0+10*|10+)$/.test(asc.value(each, 'terms').written));
  if (terms.length === 0) return () => true;
  const options = terms.map((each) => {
    const { name } = asc.value(each, 'name', 'short');
    return [String(asc.value(each, 'terms').written.indexOf('1') + 1), asIs(name)] as const;
  });
  const term = asc.draft.dialogue.ask(
    'term',
    text('Which term is to be read?', 'Welcher Abschnitt soll gelesen werden?'),
    { ...Object.fromEntries(options), all: text('All at once', 'Alle zugleich') },
    'all',
  );
  if (term !== 'all') return (mask) => mask[Number(term) - 1] !== '0';
  asc.draft.dialogue.warn(
    text(
      'The file has several terms. Unless one is chosen, their lessons may clash.',
      'Die Datei hat mehrere Abschnitte. Wird keiner gewählt, können ihre Stunden kollidieren.',
    ),
  );
  return () => true;
}
