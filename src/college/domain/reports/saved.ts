import type { Command, Context } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { SYSTEM_ACTOR } from '../../../events/domain/commit.js';
import { conflict, found } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import type { CollegeState, SavedReport } from '../college.js';
import { savedReports } from '../events.js';
import { requireKnown } from '../references.js';
import { isLimited, notAllowed } from '../rights/senders.js';

export const MOST_REPORTS = 100;

const authorOf = ({ sender }: Context): Id => sender?.id ?? SYSTEM_ACTOR;

/** It takes the place of the sender's own report of that name. */
export const saveReport: Command<CollegeState, Omit<SavedReport, 'id' | 'authorId'>> = {
  name: 'SaveReport',
  decide(state, { name, shared, kind, query }, context) {
    requireKnown(state, query, 'query.');
    const authorId = authorOf(context);
    const own = [...state.savedReports.values()].filter((each) => each.authorId === authorId);
    const id = own.find((each) => each.name === name)?.id;
    if (!id && own.length >= MOST_REPORTS) {
      throw conflict(
        'too-many',
        text(
          `You have ${MOST_REPORTS} reports already. Remove one first.`,
          `Sie haben schon ${MOST_REPORTS} Berichte. Bitte zuerst einen entfernen.`,
        ),
      );
    }
    return savedReports.save(state, { id: id ?? context.newId(), name, authorId, shared, kind, query });
  },
};

export const removeReport: Command<CollegeState, Id> = {
  name: 'RemoveReport',
  decide(state, id, context) {
    const report = found(state.savedReports, id, 'id');
    if (report.authorId === authorOf(context) || !isLimited(context.sender))
      return [savedReports.Removed.of(report)];
    throw notAllowed(
      'not-your-report',
      text(
        'Only its author or an admin may remove a report.',
        'Nur wer ihn angelegt hat oder ein Admin darf ihn entfernen.',
      ),
    );
  },
};
