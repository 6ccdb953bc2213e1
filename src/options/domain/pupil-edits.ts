import { groupBy } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import { conflict, found, invalid, Refusal } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { pupils } from '../../school/domain/events.js';
import { requireFreeCode } from '../../school/domain/master-data.js';
import { codeOf, detailsOf } from '../../school/domain/names.js';
import { editRecords, requireAll, type Edits } from '../../school/domain/record-edits.js';
import type { Pupil } from '../../school/domain/school.js';
import { choosing, wishOf } from './events.js';
import { choicesOf, MOST_PUPILS, timetabledIds, type OptionsState, type Wish } from './options.js';

export interface PupilFields {
  code: string;
  name: string;
  /** Their class, its parts and any other groups, but not those of their option courses. */
  groupIds: Id[];
  choices: Wish[];
}

const managed = derived((state: OptionsState) => [state.optionYears], timetabledIds);

export const pupilFields = (pupil: Pupil, state: OptionsState): PupilFields => ({
  ...detailsOf(pupil),
  groupIds: pupil.groupIds.filter((id) => !managed(state).has(id)),
  choices: choicesOf(state, pupil.id).map(wishOf),
});

export function requireRoomForPupils(count: number): void {
  if (count <= MOST_PUPILS) return;
  const said = text(
    `A school has ${MOST_PUPILS} pupils at most.`,
    `Eine Schule hat höchstens ${MOST_PUPILS} Lernende.`,
  );
  throw new Refusal('too-large', 'too-large', said);
}

export const editPupils: Command<OptionsState, Edits<PupilFields>> = {
  name: 'EditPupils',
  decide(state, edits, context) {
    requireRoomForPupils(state.pupils.size + (edits.add?.length ?? 0) - (edits.remove?.length ?? 0));
    return editorFor(state).decide(state, edits, context);
  },
};

const editorFor = (state: OptionsState): typeof editPupils =>
  editRecords<OptionsState, Pupil, PupilFields>({
    records: pupils,
    blank: () => ({ code: '', name: '', groupIds: [], choices: [] }),
    required: ['code'],
    fieldsOf: pupilFields,
    recordOf: (id, { code, name, groupIds }, stored) => ({
      id,
      personal: stored?.personal.details === null ? stored.personal : personal(id, { code, name }),
      groupIds: [...groupIds, ...(stored?.groupIds.filter((each) => managed(state).has(each)) ?? [])],
    }),
    check(entry, table) {
      const { id, written, path } = entry;
      if (!table.get(id)!.personal.details && (written.code ?? written.name) !== undefined) {
        throw conflict(
          'erased',
          text("This pupil's details have been erased.", 'Die Daten dieser Person wurden gelöscht.'),
        );
      }
      requireFreeCode(entry, table, (pupil) => detailsOf(pupil).code);
      if (written.groupIds) requireGroups(state, written.groupIds, `${path}.groupIds`);
      if (written.choices) requireWishes(state, written.choices, `${path}.choices`);
    },
    consequences: (_, entries, removed) => [
      ...entries.flatMap(({ id, fields }) => choosing(state, id, fields.choices)),
      ...removed.flatMap(({ id }) => choosing(state, id, [])),
    ],
  });

function requireGroups(state: OptionsState, groupIds: Id[], field: string): void {
  requireAll(state.groups, groupIds, field);
  const course = groupIds.find((id) => managed(state).has(id));
  if (course) {
    const code = codeOf(state.groups, course);
    throw invalid(
      field,
      text(
        `${code} is an option course. Enter it as a choice.`,
        `${code} ist ein Kurs. Bitte als Wahl eintragen.`,
      ),
    );
  }
  const alike = groupBy(groupIds, (id) => {
    const { kind, partOf } = state.groups.get(id)!;
    return partOf ? [JSON.stringify([partOf.classId, partOf.division])] : kind === 'class' ? ['class'] : [];
  });
  const [a, b] =
    [...alike.values()].find(({ length }) => length > 1)?.map((id) => codeOf(state.groups, id)) ?? [];
  if (a)
    throw invalid(field, text(`Nobody is in both ${a} and ${b}.`, `Niemand ist zugleich in ${a} und ${b}.`));
}

function requireWishes(state: OptionsState, wishes: Wish[], field: string): void {
  wishes.forEach(({ subjectId }, index) => {
    const { code } = found(state.subjects, subjectId, `${field}.${index}.subjectId`);
    if (wishes.findIndex((each) => each.subjectId === subjectId) < index)
      throw invalid(field, text(`${code} is chosen twice.`, `${code} ist doppelt gewählt.`));
  });
}
