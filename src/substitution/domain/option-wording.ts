import { text, type Text } from '../../events/domain/text.js';
import { isBreak, periodName } from '../../school/domain/grid.js';
import { codesOf, teacherCode } from '../../school/domain/names.js';
import { dayOf } from './day.js';
import type { Ref } from './decision.js';
import type { Option } from './option.js';
import type { SubstitutionState } from './substitution.js';
import { contentName, KIND_NAMES, subjectCode, teacherCodes, whenText } from './wording.js';

/** What an option does, in a few words. */
export function optionText(state: SubstitutionState, { measure, teacherId }: Option): Text {
  const { kind, others = [], exchange = [], subjectId, roomIds = [], date } = measure;
  const lessons = (refs: Ref[], joint: Text): Text => {
    const named = refs.map((ref) => {
      const { content } = dayOf(state, ref.date).entry(ref)!;
      const [what, period] = [
        `${contentName(state, content)} ${teacherCodes(state, content.teacherIds)}`,
        periodName(state.grid, ref.period),
      ];
      const when = ref.date === date ? text(`period ${period}`, `Stunde ${period}`) : whenText(state, ref);
      return text(`${what} (${when.en})`, `${what} (${when.de})`);
    });
    return text(named.map(({ en }) => en).join(joint.en), named.map(({ de }) => de).join(joint.de));
  };
  const who = teacherId ? teacherCode(state, teacherId) : '';
  const and = text(' and ', ' und ');
  const moved = lessons(others, kind === 'pull' ? text(', then into its place ', ', an ihre Stelle ') : and);
  const pair = lessons(exchange, and);
  const after =
    exchange.length > 0 ? text(`, after swapping ${pair.en}`, `, nach Tausch von ${pair.de}`) : text('', '');
  const subject = subjectId ? subjectCode(state, subjectId) : '';
  const rooms = codesOf(state.rooms, roomIds);
  const sentences: Partial<Record<typeof kind, Text>> = {
    cover: text(
      `${who} covers${subject && ` with ${subject}`}${after.en}`,
      `${who} vertritt${subject && ` mit ${subject}`}${after.de}`,
    ),
    pull: text(`Pull forward ${moved.en}${after.en}`, `${moved.de} vorziehen${after.de}`),
    swap:
      others.length > 1
        ? text(`Swap in a ring with ${moved.en}`, `Ringtausch mit ${moved.de}`)
        : text(`Swap with ${moved.en}`, `Mit ${moved.de} tauschen`),
    merge: text(`Merge with ${moved.en}`, `Mit ${moved.de} zusammenlegen`),
    mind: text(`${who} minds both groups`, `${who} betreut beide Gruppen`),
    reassign: text(`${who} leaves their own lesson`, `${who} verlässt den eigenen Unterricht`),
    room: text(`Room ${rooms}`, `Raum ${rooms}`),
    'no-action': who
      ? text(`${who} goes on alone`, `${who} unterrichtet allein`)
      : text('No second substitute', 'Keine zweite Vertretung'),
  };
  if (isBreak(measure.period)) {
    sentences.mind = text(`${who} watches both places`, `${who} beaufsichtigt beide Orte`);
    sentences['no-action'] = text('Leave it without cover', 'Ohne Vertretung lassen');
  }
  return sentences[kind] ?? KIND_NAMES[kind];
}
