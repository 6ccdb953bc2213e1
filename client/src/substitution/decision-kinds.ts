import { defineTexts } from '../i18n/texts';
import type { Measure } from './cover';

type Kind = Measure['kind'];

export type Part =
  'substitute' | 'leaver' | 'subject' | 'rooms' | 'groups' | 'teachers' | 'period' | 'to' | 'value';

interface Shape {
  parts: Part[];
  /** How many further lessons it takes, and whether they may be on other days. */
  others?: { most: number; anyDay?: boolean; optional?: boolean };
}

/** What the form asks for each kind of decision. Those with a `period` name no lesson. */
export const SHAPES: Record<Kind, Shape> = {
  cover: { parts: ['substitute', 'subject', 'rooms', 'value'] },
  reassign: { parts: ['substitute', 'subject', 'rooms', 'value'] },
  mind: { parts: ['substitute', 'value'] },
  independent: { parts: ['rooms'] },
  'no-action': { parts: [] },
  cancel: { parts: [] },
  merge: { parts: ['rooms'], others: { most: 1 } },
  pull: { parts: ['rooms'], others: { most: 7, anyDay: true } },
  move: { parts: ['to', 'rooms'] },
  swap: { parts: [], others: { most: 7, anyDay: true } },
  release: { parts: ['leaver'] },
  room: { parts: ['rooms'], others: { most: 1, optional: true } },
  dissolve: { parts: [], others: { most: 1 } },
  extra: { parts: ['period', 'groups', 'teachers', 'subject', 'rooms', 'value'] },
  'form-teacher': { parts: ['period', 'groups', 'subject'] },
  note: { parts: [] },
};

export const KINDS_FOR: Record<'teacher' | 'duty' | 'room' | 'nothing', Kind[]> = {
  duty: ['cover', 'mind', 'no-action', 'cancel'],
  teacher: [
    'cover',
    'reassign',
    'mind',
    'independent',
    'no-action',
    'cancel',
    'merge',
    'pull',
    'move',
    'swap',
  ],
  room: ['room', 'no-action', 'cancel', 'merge', 'move', 'swap'],
  nothing: [
    'room',
    'cancel',
    'move',
    'swap',
    'pull',
    'merge',
    'release',
    'dissolve',
    'extra',
    'form-teacher',
    'note',
  ],
};

export const useKindHelp = defineTexts<Kind>({
  cover: ['Another teacher takes the lesson.', 'Eine andere Lehrkraft übernimmt die Stunde.'],
  reassign: [
    'The teacher leaves their own lesson, which then needs cover.',
    'Die Lehrkraft verlässt ihren Unterricht, der dann zu vertreten ist.',
  ],
  mind: [
    'The teacher looks after this group besides their own.',
    'Die Lehrkraft betreut diese Gruppe neben der eigenen.',
  ],
  independent: ['The class works without a teacher.', 'Die Klasse arbeitet ohne Lehrkraft.'],
  'no-action': [
    'Nothing is done, and nothing is published.',
    'Es geschieht nichts, und nichts wird veröffentlicht.',
  ],
  cancel: ['The lesson does not take place.', 'Die Stunde findet nicht statt.'],
  merge: [
    'The group joins another lesson of the same period.',
    'Die Gruppe geht in eine andere Stunde zur selben Zeit.',
  ],
  pull: [
    'The first other lesson takes this period; each further one takes the place of the one before.',
    'Die erste weitere Stunde rückt hierher; jede folgende an die Stelle der vorigen.',
  ],
  move: ['The lesson takes place at another time.', 'Die Stunde findet zu anderer Zeit statt.'],
  swap: [
    'Each lesson goes to the period of the next, and the last comes here.',
    'Jede Stunde geht an die Stelle der nächsten, die letzte kommt hierher.',
  ],
  release: [
    'The teacher is free for other work, and the lesson needs cover.',
    'Die Lehrkraft wird frei, und die Stunde ist zu vertreten.',
  ],
  room: [
    'Choose another room, or another lesson to exchange rooms with.',
    'Wählen Sie einen anderen Raum oder eine weitere Stunde für einen Raumtausch.',
  ],
  dissolve: [
    'Name the lesson in which each of the two teachers takes the whole class.',
    'Nennen Sie für beide Lehrkräfte die Stunde, in der sie die ganze Klasse übernehmen.',
  ],
  extra: [
    'A lesson or event that is not in the timetable.',
    'Eine Stunde oder Veranstaltung, die nicht im Plan steht.',
  ],
  'form-teacher': [
    'The classes get their form teachers, whose other lessons then need cover.',
    'Die Klassen bekommen ihre Klassenleitung, deren übriger Unterricht dann zu vertreten ist.',
  ],
  note: ['Only a remark; nothing else changes.', 'Nur eine Bemerkung; sonst ändert sich nichts.'],
});
