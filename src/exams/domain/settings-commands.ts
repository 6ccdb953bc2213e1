import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { difference } from '../../events/domain/records.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { requireOrder } from '../../school/domain/commands.js';
import { daysBetween } from '../../school/domain/dates.js';
import { editRecords, requireAll } from '../../school/domain/record-edits.js';
import { bans, ExamRulesChanged, extraTimes, seasons } from './events.js';
import { BLANK_SEASON, MOST_STARTS, type ExamBan, type ExamsState, type Season } from './exams.js';
import { requireDates } from './roster.js';
import type { Criterion, ExamRules } from './rules.js';

export type SeasonFields = Omit<Season, 'id'>;

export const editSeasons = editRecords<ExamsState, Season, SeasonFields>({
  records: seasons,
  blank: () => BLANK_SEASON,
  required: ['name', 'from', 'to'],
  fieldsOf: (season) => season,
  recordOf: (id, fields) => ({ ...fields, id }),
  check({ fields, written, path }, _table, state) {
    const { name, from, to, starts } = fields;
    if (!name) throw invalid(`${path}.name`, text('Give the season a name.', 'Bitte einen Namen angeben.'));
    requireDates(fields, `${path}.to`);
    requireAll(
      state.rooms,
      written.rooms?.map(({ roomId }) => roomId),
      `${path}.rooms`,
    );
    requireAll(state.groups, written.freeGroupIds, `${path}.freeGroupIds`);
    requireAll(state.teachers, written.exemptIds, `${path}.exemptIds`);
    const periods = new Map(state.grid.periods.map((period, index) => [`${index}`, period]));
    requireAll(periods, written.starts?.map(String), `${path}.starts`);
    const weeks = Math.ceil((daysBetween(from, to) + 1) / 7);
    if (starts.length > 0 && weeks * state.grid.weekdays.length * starts.length <= MOST_STARTS) return;
    throw invalid(
      `${path}.starts`,
      text(
        `A season needs from 1 to ${MOST_STARTS} times at which an exam can start.`,
        `Eine Prüfungsphase braucht 1 bis ${MOST_STARTS} mögliche Anfangszeiten.`,
      ),
    );
  },
});

export const editBans = editRecords<ExamsState, ExamBan, Omit<ExamBan, 'id'>>({
  records: bans,
  blank: () => ({ name: '', from: '', to: '', groupIds: [] }),
  required: ['name', 'from', 'to'],
  fieldsOf: (ban) => ban,
  recordOf: (id, fields) => ({ ...fields, id }),
  check({ fields, written, path }, _table, state) {
    if (!fields.name) throw invalid(`${path}.name`, text('Give a reason.', 'Bitte einen Grund angeben.'));
    requireOrder(fields.from, fields.to, `${path}.to`);
    requireAll(state.groups, written.groupIds, `${path}.groupIds`);
  },
});

/** 0 takes it away. */
export const setExtraTime: Command<ExamsState, { pupilId: Id; percent: number }> = {
  name: 'SetExtraTime',
  decide(state, { pupilId: id, percent }) {
    found(state.pupils, id, 'pupilId');
    if (percent > 0) return extraTimes.save(state, { id, percent });
    const granted = state.extraTimes.get(id);
    return granted ? [extraTimes.Removed.of(granted)] : [];
  },
};

export type RulesChange = Partial<Omit<ExamRules, 'weights'>> & {
  weights?: { criterion: Criterion; weight: number }[];
};

/** What it leaves out stays. */
export const changeExamRules: Command<ExamsState, RulesChange> = {
  name: 'ChangeExamRules',
  decide(state, { weights = [], ...change }) {
    const { examRules } = state;
    return ExamRulesChanged.set(state, {
      ...examRules,
      ...difference(examRules, change)?.to,
      weights: {
        ...examRules.weights,
        ...Object.fromEntries(weights.map((each) => [each.criterion, each.weight])),
      },
    });
  },
};
