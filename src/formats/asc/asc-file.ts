import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { placeOf, valueIn, type Document } from '../input/document.js';
import type { Draft } from '../input/draft.js';
import type { Value } from '../input/row.js';
import { Xml } from '../xml.js';

/** One aSc file while it is read. */
export class AscFile {
  private readonly root: Xml;
  /** By kind of element and aSc's id. */
  private readonly ids = new Map<string, Id>();

  constructor(
    readonly document: Document,
    readonly draft: Draft,
  ) {
    this.root = Xml.parse(document.content);
  }

  all(list: string, item: string): Xml[] {
    return this.root.all(list).flatMap((each) => each.all(item));
  }

  /** The first of these attributes that is filled. */
  value(element: Xml, ...names: [string, ...string[]]): Value {
    const name = names.find((each) => element.attribute(each)?.trim()) ?? names[0];
    return valueIn(this.document.name, element, name);
  }

  remember(element: Xml, id: Id): void {
    this.ids.set(`${element.name}/${this.value(element, 'id').written}`, id);
  }

  /** Undefined for an element that was not taken over. */
  idOf(element: Xml): Id | undefined {
    return this.ids.get(`${element.name}/${this.value(element, 'id').written}`);
  }

  /** The records that an element names, such as the teachers in `teacherids`. A lone `*` is aSc's "any". */
  named(element: Xml, kind: string): Id[] {
    return this.value(element, `${kind}ids`, `${kind}id`)
      .list(',')
      .flatMap(({ written }) => {
        const id = this.ids.get(`${kind}/${written}`);
        if (!id && written !== '*') this.dangling(element, kind, written);
        return id ?? [];
      });
  }

  dangling(element: Xml, kind: string, id: string): void {
    this.draft.dialogue.warn(
      text(
        `<${element.name}> names the ${kind} "${id.slice(0, 40)}", which the file does not have. That was left out.`,
        `<${element.name}> nennt ${kind} „${id.slice(0, 40)}“, das in der Datei fehlt. Die Angabe wurde ausgelassen.`,
      ),
      placeOf(this.document.name, element),
      'dangling',
    );
  }
}
