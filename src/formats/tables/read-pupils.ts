import { addTo, same } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import { splitMarks, type Marks } from '../../options/domain/spelling.js';
import { loosely, type FileChoice, type FilePupil } from '../domain/school-file.js';
import type { Draft } from '../input/draft.js';
import { faultAt } from '../input/place.js';
import type { Row, Value } from '../input/row.js';
import type { Mapped } from './mapping.js';
import { marksIn } from './pupil-columns.js';
import { itemsIn } from './read-lists.js';

type Table = Mapped<'pupils'>;

/** Gathers pupils and their choices, which may stand in one row for each pupil, one for each choice, or separate tables. */
export class TablePupils {
  private readonly byKey = new Map<string, FilePupil>();
  private readonly byName = new Map<string, FilePupil[]>();

  constructor(private readonly draft: Draft) {}

  read(table: Table): void {
    const { groups } = this.draft;
    const statesChoices = table.has('choices') || table.has('subject');
    /** For each pupil, the first row that has several choices. */
    const whole = new Map<FilePupil, Row>();
    let pupil: FilePupil | undefined;
    for (const row of table.rows) {
      pupil = this.pupilIn(table, row) ?? pupil;
      if (!pupil)
        throw faultAt(row, text("The pupil's name or ID is missing.", 'Name oder Schüler-ID fehlt.'));
      if (table.has('groups')) {
        const ids = itemsIn(table.cell(row, 'groups')).map(({ name }) =>
          groups.mention(name, { caseless: true, kind: 'option' }),
        );
        pupil.groupIds = [...(pupil.groupIds ?? []), ...ids];
      }
      if (!statesChoices) continue;
      const choices = choicesIn(table, row);
      (pupil.choices ??= []).push(...choices);
      if (choices.length < 2 && !choices[0]?.written.match(/[,;]/)) continue;
      const first = whole.get(pupil) ?? row;
      whole.set(pupil, first);
      if (!same(first.cells, row.cells)) throw twice(pupil, first.line, row);
    }
  }

  /** Nobody, for a row that goes on with the pupil above it. */
  private pupilIn({ cell }: Table, row: Row): FilePupil | undefined {
    const { draft, byKey } = this;
    const code = cell(row, 'id').name;
    const name =
      `${cell(row, 'firstName').name} ${cell(row, 'surname').name || cell(row, 'name').name}`.trim();
    if (!code && !name) return undefined;
    const written = cell(row, 'class').filled;
    const classId = written && draft.groups.mention(written.name, { caseless: true });
    const keys = [...(code ? [`id ${loosely(code)}`] : []), `name ${loosely(name)} ${classId ?? ''}`];
    // Later rows, and other tables, may give just the name.
    const [namesake, another] = code || classId ? [] : (this.byName.get(loosely(name)) ?? []);
    if (another) throw twice(another, another.line, row);
    const known = byKey.get(keys[0]!) ?? namesake;
    if (known) {
      const differs = (a = '', b = ''): boolean => a !== '' && b !== '' && loosely(a) !== loosely(b);
      if (differs(known.name, name) || differs(known.classId, classId)) throw twice(known, known.line, row);
      return Object.assign(known, { name: known.name || name, classId: known.classId ?? classId });
    }
    const pupil: FilePupil = { code, name, classId, line: row.line };
    draft.pupil(pupil);
    for (const key of keys) byKey.set(key, pupil);
    addTo(this.byName, loosely(name), pupil);
    return pupil;
  }
}

const twice = ({ code, name }: FilePupil, line: number | undefined, row: Row): Error =>
  faultAt(
    row,
    text(
      `${code || name} is also in line ${line}, with other details. Two pupils need two IDs.`,
      `${code || name} steht mit anderen Angaben schon in Zeile ${line}. Zwei Lernende brauchen zwei IDs.`,
    ),
  );

function choicesIn({ cell, cells }: Table, row: Row): FileChoice[] {
  const { line } = row;
  const marks = (value: Value): Marks | null => {
    const found = marksIn(value.written);
    if (found !== undefined) return found;
    return value.refuse(
      text(
        'like x, basic, advanced, oral, written or exam',
        'wie x, GK, LK, mündlich, schriftlich oder Abitur',
      ),
    );
  };
  const ofRow = { ...marks(cell(row, 'level')), ...marks(cell(row, 'status')) };
  return [
    ...cells(row, 'choices').flatMap(({ header, value }) => {
      // A column may be called "LK 1" or "Advanced 2".
      const { rest: _, ...ofColumn } = splitMarks(header.replace(/[\d.]/g, ''));
      return /^[-–]?$/.test(value.written) ? [] : [{ written: value.written, line, ...ofColumn, ...ofRow }];
    }),
    ...cells(row, 'subject').flatMap(({ header, value }) => {
      const own = marks(value);
      if (own && !header)
        throw faultAt(
          row,
          text(
            'A column that is a subject needs a header.',
            'Eine Spalte, die ein Fach ist, braucht eine Überschrift.',
          ),
        );
      return own ? [{ written: header, line, ...own }] : [];
    }),
  ];
}
