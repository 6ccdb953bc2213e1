import { text, type Text } from '../../events/domain/text.js';

/** By command name, for commands whose first event says too little about the whole. */
export const HEADLINES = new Map<string, Text>([
  ['ImportSchool', text('Imported a file', 'Datei importiert')],
  ['AcceptProposal', text("Accepted the solver's timetable", 'Ergebnis der Automatik übernommen')],
  ['AcceptDutyProposal', text('Accepted the proposed duties', 'Vorgeschlagene Aufsichten übernommen')],
  ['CreateDraft', text('Started a draft', 'Entwurf angelegt')],
  ['RemoveRoster', text('Removed a duty roster', 'Aufsichtsplan entfernt')],
  ['RestoreCheckpoint', text('Restored a checkpoint', 'Sicherungspunkt wiederhergestellt')],
  ['CarryOver', text('Carried overtime over to the next year', 'Mehrarbeit ins nächste Jahr übertragen')],
  ['BeginPlan', text('Began to plan the next year', 'Planung des nächsten Schuljahrs begonnen')],
  ['TakeOverPlan', text('Began the new school year as planned', 'Neues Schuljahr wie geplant begonnen')],
  ['BeginYear', text('Began a new school year', 'Neues Schuljahr begonnen')],
  [
    'GenerateCourses',
    text('Created courses from the curriculum', 'Unterricht aus der Stundentafel angelegt'),
  ],
  ['ExchangeTeachers', text('Exchanged teachers', 'Lehrkräfte getauscht')],
]);
