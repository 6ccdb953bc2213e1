import { counted, text, type Text } from '../../events/domain/text.js';
import type { Criterion } from './settings.js';

export const CRITERION_NAMES: Record<Criterion, Text> = {
  freed: text('freed in this period', 'in dieser Stunde freigesetzt'),
  'stand-by': text('on stand-by', 'in Bereitschaft'),
  'in-lieu': text('loses another lesson that day', 'verliert an dem Tag eine andere Stunde'),
  'in-gap': text('in a gap', 'Hohlstunde'),
  adjoining: text('next to own lessons', 'anschließend an eigenen Unterricht'),
  'knows-class': text('knows the class', 'kennt die Klasse'),
  'knows-part': text('knows part of the class', 'kennt einen Teil der Klasse'),
  'knows-subject': text('teaches the subject', 'unterrichtet das Fach'),
  supply: text('supply teacher', 'externe Vertretungskraft'),
  wished: text('wishes for this class', 'wünscht diese Klasse'),
  pull: text('a lesson of the class', 'Unterricht der Klasse'),
  'team-partner': text('team partner is there', 'Teampartner ist da'),
  'same-block': text('same subject in the same block', 'gleiches Fach in derselben Kopplung'),
  'same-building': text('same building', 'gleiches Gebäude'),
  'subject-room': text('suits the subject', 'passt zum Fach'),
  'own-room': text('the class uses it that day', 'die Klasse nutzt ihn an dem Tag'),
  balance: text('each cover this month', 'jede Vertretung im Monat'),
  'covers-today': text('each cover that day', 'jede Vertretung am Tag'),
  'comes-early': text('each period of coming early', 'jede Stunde früher kommen'),
  'stays-late': text('each period of staying late', 'jede Stunde länger bleiben'),
  'free-day': text('not in school that day', 'an dem Tag nicht im Haus'),
  unavailable: text('marked as not available', 'als nicht verfügbar eingetragen'),
  pinned: text('moves a pinned lesson', 'verlegt eine fixierte Stunde'),
  'breaks-rule': text('a move breaks a hard rule', 'eine Verlegung verletzt eine harte Regel'),
  'other-site': text('at another site', 'an einem anderen Standort'),
  stranger: text('does not know the class', 'kennt die Klasse nicht'),
  unwished: text('would rather not have this class', 'möchte diese Klasse nicht'),
  'days-away': text('each day that a lesson moves', 'jeder Tag, um den eine Stunde wandert'),
  chain: text('through a third teacher', 'über eine dritte Lehrkraft'),
  exchange: text('through an exchange in another class', 'über einen Tausch in einer anderen Klasse'),
  swap: text('the absent teacher gives the lesson later', 'die abwesende Lehrkraft holt nach'),
  cancel: text('the class loses the period', 'die Stunde fällt aus'),
  merge: text('two groups in one room', 'zwei Gruppen in einem Raum'),
  mind: text('minds two groups', 'betreut zwei Gruppen'),
  reassign: text('opens another vacancy', 'öffnet eine weitere Vertretung'),
  independent: text('no teacher', 'keine Lehrkraft'),
  'too-small': text('the room is too small', 'der Raum ist zu klein'),
  unsuitable: text('not a room for the subject', 'kein passender Fachraum'),
};

/** A criterion as the reason for or against one candidate. */
export function reasonText(criterion: Criterion, times: number): Text {
  const covers = text(counted(times, 'cover'), counted(times, 'Vertretung', 'Vertretungen'));
  const periods = text(counted(times, 'period'), counted(times, 'Stunde', 'Stunden'));
  const withNumbers: Partial<Record<Criterion, Text>> = {
    balance: text(`${covers.en} this month`, `${covers.de} im Monat`),
    'covers-today': text(`${covers.en} that day`, `${covers.de} an dem Tag`),
    'comes-early': text(`would come ${periods.en} early`, `käme ${periods.de} früher`),
    'stays-late': text(`would stay ${periods.en} longer`, `bliebe ${periods.de} länger`),
    'days-away': text(
      `${counted(times, 'school day')} away`,
      `${counted(times, 'Schultag', 'Schultage')} entfernt`,
    ),
  };
  return withNumbers[criterion] ?? CRITERION_NAMES[criterion];
}
