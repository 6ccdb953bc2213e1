import { groupBy, unique } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import { text } from '../../events/domain/text.js';
import { choosing } from '../../options/domain/events.js';
import { choicesOf, MOST_CHOICES, timetabledIds, USUAL_STATUS } from '../../options/domain/options.js';
import type { OptionsState, Wish } from '../../options/domain/options.js';
import { requireRoomForPupils } from '../../options/domain/pupil-edits.js';
import { splitMarks, type Marks } from '../../options/domain/spelling.js';
import { isElective } from '../../school/domain/atoms.js';
import { pupils, subjects } from '../../school/domain/events.js';
import { codeOf, detailsOf } from '../../school/domain/names.js';
import { classOf } from '../../school/domain/pupils.js';
import type { Pupil, Subject } from '../../school/domain/school.js';
import { pairUp } from './identities.js';
import { badFile, LONGEST_NAME } from './limits.js';
import { loosely, type FileChoice, type FilePupil } from './school-file.js';

const MOST_NEW_SUBJECTS = 500;

type Known = Pick<FilePupil, 'code' | 'name' | 'classId'>;
type Read = Marks & { subjectId: Id; line?: number };

/** Adds a file's pupils, and brings the classes and choices of those who are there in line with it. Others stay. */
export function pupilEvents(state: OptionsState, listed: FilePupil[], context: Context): Event[] {
  const stored = partnersOf(state, listed);
  requireRoomForPupils(state.pupils.size + listed.length - stored.size);
  const codes = new Set([...[...state.pupils.values()].map(detailsOf), ...listed].map(({ code }) => code));
  const managed = timetabledIds(state);
  const catalogue = new Catalogue(state, context);
  const read = listed.map(({ choices }) => choices?.flatMap((choice) => catalogue.choicesIn(choice)));
  const statesStatus = read.some((choices) => choices?.some(({ status }) => status));

  const events = listed.flatMap((own, index) => {
    const before = stored.get(own);
    const id = before?.id ?? context.newId();
    const details = before?.personal.details;
    const code = own.code || details?.code || freeCode(own.name, codes);
    const groupIds = groupsAfter(state, own, before, managed);
    const pupil = { id, personal: personal(id, { code, name: own.name || details?.name || code }), groupIds };
    const choices = read[index];
    return [
      ...pupils.save(state, pupil),
      ...(choices ? choosing(state, id, wishesOf(state, id, choices, statesStatus, catalogue)) : []),
    ];
  });
  return [...catalogue.added.map((subject) => subjects.Added.of(subject)), ...events];
}

/** By ID, or else by name and class, or else by a name that nobody else has. */
function partnersOf(state: OptionsState, listed: FilePupil[]): Map<Known, Pupil> {
  const known = new Map<Known, Pupil>();
  for (const pupil of state.pupils.values())
    if (pupil.personal.details)
      known.set({ ...pupil.personal.details, classId: classOf(state, pupil)?.id }, pupil);
  const namesakes = groupBy(known.keys(), ({ name }) => [loosely(name)]);
  // A pupil whose code is their name came from a list without IDs, and may get one now.
  const byName = ({ code, name }: Known): boolean =>
    name !== '' &&
    (!code || (namesakes.get(loosely(name)) ?? []).every((each) => each.code.startsWith(each.name)));
  const partners = pairUp<Known>(listed, known.keys(), [
    ({ code }) => loosely(code) || null,
    (each, inFile) => (!inFile || byName(each) ? [loosely(each.name), each.classId] : null),
    (each, inFile) =>
      !inFile || (byName(each) && namesakes.get(loosely(each.name))?.length === 1)
        ? loosely(each.name)
        : null,
    (each, inFile) => (inFile ? (each.code ? null : loosely(each.name)) : loosely(each.code)),
  ]);
  const doubtful = listed.find(
    (each) => !each.code && !each.classId && (namesakes.get(loosely(each.name))?.length ?? 0) > 1,
  );
  if (doubtful) {
    const { name, line } = doubtful;
    throw badFile(
      text(
        `Several pupils are called ${name}. Add a column with IDs.`,
        `Mehrere Lernende heißen ${name}. Bitte eine Spalte mit IDs ergänzen.`,
      ),
      line,
    );
  }
  return new Map([...partners].map(([own, partner]) => [own, known.get(partner)!]));
}

function freeCode(name: string, taken: Set<string>): string {
  let code = name;
  for (let number = 2; taken.has(code); number++) code = `${name} (${number})`;
  taken.add(code);
  return code;
}

/** A pupil who changes class leaves its parts. The groups of option courses follow from seats, whatever a file says. */
function groupsAfter(state: OptionsState, own: FilePupil, before: Pupil | undefined, managed: Set<Id>): Id[] {
  const [had, home] = [before?.groupIds ?? [], before && classOf(state, before)?.id];
  const classId = own.classId ?? home;
  const others = own.groupIds ?? had.filter((id) => classId === home || isElective(state.groups.get(id)));
  const implied = classId === home && !had.includes(classId ?? '');
  const wanted = unique([
    ...(classId && !(implied && others.length > 0) ? [classId] : []),
    ...others.filter((id) => !managed.has(id)),
    ...had.filter((id) => managed.has(id)),
  ]);
  return wanted.length === had.length && wanted.every((id) => had.includes(id)) ? had : wanted;
}

/** In the order of those that the pupil has, so that a file that is only sorted otherwise changes nothing. */
function wishesOf(
  state: OptionsState,
  pupilId: Id,
  read: Read[],
  statesStatus: boolean,
  catalogue: Catalogue,
): Wish[] {
  const had = choicesOf(state, pupilId);
  const place = ({ subjectId }: Wish): number => had.findIndex((each) => each.subjectId === subjectId) >>> 0;
  const bySubject = [...groupBy(read, ({ subjectId }) => [subjectId])];
  if (bySubject.length > MOST_CHOICES) {
    const said = text(
      `A pupil has ${MOST_CHOICES} choices at most.`,
      `Es sind höchstens ${MOST_CHOICES} Fächer wählbar.`,
    );
    throw badFile(said, read.at(-1)!.line);
  }
  const wishes = bySubject.map(([subjectId, [first, ...more]]): Wish => {
    const { level = 'basic', status } = first!;
    const other = more.find((each) => (each.level ?? 'basic') !== level || each.status !== status);
    const code = catalogue.codeOf(subjectId);
    if (other)
      throw badFile(
        text(`${code} is chosen twice, in different ways.`, `${code} ist doppelt und verschieden gewählt.`),
        other.line,
      );
    const kept = statesStatus ? undefined : had.find((each) => each.subjectId === subjectId)?.status;
    return { subjectId, level, status: status ?? kept ?? USUAL_STATUS };
  });
  return wishes.sort((a, b) => place(a) - place(b));
}

/** The school's subjects by code and by name. It adds those that it lacks. */
class Catalogue {
  readonly added: Subject[] = [];
  private readonly exact: Map<string, Id>;
  private readonly loose: Map<string, Id>;

  constructor(
    private readonly state: OptionsState,
    private readonly context: Context,
  ) {
    const all = [...state.subjects.values()];
    this.exact = new Map(all.map(({ id, code }) => [code, id]));
    this.loose = new Map([
      ...all.map(({ id, name }) => [loosely(name), id] as const),
      ...all.map(({ id, code }) => [loosely(code), id] as const),
    ]);
  }

  codeOf(id: Id): string {
    return this.added.find((each) => each.id === id)?.code ?? codeOf(this.state.subjects, id);
  }

  choicesIn({ written, line, ...around }: FileChoice): Read[] {
    const knows = (each: string): boolean => this.find(each) !== undefined;
    const items = knows(written) ? [written] : written.split(written.includes(';') ? ';' : ',');
    return items
      .filter((item) => item.trim())
      .map((item) => {
        if (item.length > LONGEST_NAME)
          throw badFile(
            text('A choice is too long for a subject.', 'Eine Wahl ist zu lang für ein Fach.'),
            line,
          );
        const { rest, ...marks } = splitMarks(item, knows);
        const subjectId = rest ? (this.find(rest) ?? this.add(rest, line)) : this.add(item.trim(), line);
        return { ...around, ...(rest ? marks : {}), subjectId, line };
      });
  }

  private find(written: string): Id | undefined {
    return (
      this.exact.get(written) ??
      this.loose.get(loosely(written)) ??
      this.loose.get(loosely(written.normalize('NFKC')))
    );
  }

  private add(code: string, line?: number): Id {
    const id = this.context.newId();
    if (this.added.push({ id, code, name: code }) > MOST_NEW_SUBJECTS) {
      throw badFile(
        text(
          `The choices name more than ${MOST_NEW_SUBJECTS} new subjects. Check which columns hold them.`,
          `Die Wahlen nennen mehr als ${MOST_NEW_SUBJECTS} neue Fächer. Bitte die Zuordnung der Spalten prüfen.`,
        ),
        line,
      );
    }
    this.loose.set(loosely(code), id);
    return id;
  }
}
