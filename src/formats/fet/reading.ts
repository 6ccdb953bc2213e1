import type { Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import type { Slot } from '../../school/domain/grid.js';
import { LONGEST_NAME } from '../domain/limits.js';
import { emptySchoolFile, localId, loosely } from '../domain/school-file.js';
import type { Xml } from '../xml.js';

/** One of a file's lists of names. FET tells names apart by case and spaces, so those count first. */
export class Names<T> {
  private readonly exact = new Map<string, T>();
  private readonly loose = new Map<string, T | null>();

  constructor(private readonly what: Text) {}

  has(name: Xml): boolean {
    return this.exact.has(name.text);
  }

  define(name: Xml, value: T): T {
    if (name.text.length > LONGEST_NAME) {
      throw name.unexpected(
        text(`at most ${LONGEST_NAME} characters long`, `höchstens ${LONGEST_NAME} Zeichen lang`),
      );
    }
    if (this.has(name)) {
      throw name.fault(
        text(
          `There are two ${this.what.en} called "${name.text}".`,
          `Es gibt zwei ${this.what.de} namens „${name.text}“.`,
        ),
      );
    }
    this.exact.set(name.text, value);
    this.loose.set(loosely(name.text), this.loose.has(loosely(name.text)) ? null : value);
    return value;
  }

  /** For a field that may be empty. Spaces alone are a name only if the file defines it. */
  optional(name: Xml | undefined): T | undefined {
    return name && (name.text.trim() || (name.text && this.has(name))) ? this.get(name) : undefined;
  }

  get(name: Xml): T {
    const value = this.exact.get(name.text) ?? this.loose.get(loosely(name.text));
    if (value !== undefined && value !== null) return value;
    throw name.unexpected(
      text(`one of the file's ${this.what.en}`, `in der Liste „${this.what.de}“ enthalten`),
    );
  }
}

/** What is known so far while one FET file is read. */
export class Reading {
  readonly file = emptySchoolFile('fet');
  readonly school = this.file.school;
  readonly days = new Names<number>(text('days', 'Tage'));
  readonly hours = new Names<number>(text('hours', 'Stunden'));
  readonly subjects = new Names<Id>(text('subjects', 'Fächer'));
  readonly tags = new Names<string>(text('activity tags', 'Aktivitäts-Tags'));
  readonly teachers = new Names<Id>(text('teachers', 'Lehrkräfte'));
  readonly groups = new Names<Id>(text('students sets', 'Schülergruppen'));
  readonly buildings = new Names<Id>(text('buildings', 'Gebäude'));
  readonly rooms = new Names<Id>(text('rooms', 'Räume'));
  readonly inactive = new Set<Id>();
  readonly virtual = new Set<Id>();

  unsupported(name: string, hard: boolean): void {
    const { unsupportedRules } = this.school;
    const known = unsupportedRules.find((each) => each.name === name);
    if (known) Object.assign(known, { count: known.count + 1, hard: known.hard || hard });
    else unsupportedRules.push({ name, count: 1, hard });
  }

  /** The lessons that a constraint names, less the inactive ones. */
  lessonsIn(references: Xml[]): Id[] {
    const ids = references.map((reference) => {
      const id = localId('lesson', reference.integer());
      if (this.school.lessons.has(id) || this.inactive.has(id)) return id;
      throw reference.unexpected(
        text("the id of one of the file's activities", 'die Id einer Aktivität der Datei'),
      );
    });
    return [...new Set(ids)].filter((id) => !this.inactive.has(id));
  }

  /** Reads a day and an hour under any of the names that FET's versions give them. */
  slotIn(element: Xml): Slot {
    return {
      day: this.days.get(element.required('Day', 'Preferred_Day', 'Preferred_Starting_Day', 'Selected_Day')),
      period: this.hours.get(
        element.required('Hour', 'Preferred_Hour', 'Preferred_Starting_Hour', 'Selected_Hour'),
      ),
    };
  }
}
