import Big from 'big.js';
import { text, type Language } from '../../events/domain/text.js';
import { dateText } from '../../school/domain/dates.js';
import { periodName } from '../../school/domain/grid.js';
import { monthOf, monthText, type Month } from '../../school/domain/months.js';
import { detailsOf } from '../../school/domain/names.js';
import { total, written, type Amount } from './amounts.js';
import { statedPolicy } from './statements.js';
import { SETTLED, type Statement, type StatisticsState } from './statistics.js';
import { entryText, FIGURE_NAMES, figuresOf } from './wording.js';

/** A table for paper or a spreadsheet, each of which writes amounts in its own way. */
export interface StatementTable {
  title: string;
  subtitle: string;
  notes: string[];
  header: string[];
  rows: (string | { amount: Amount })[][];
}

const WORDS = {
  overtime: text('Overtime', 'Mehrarbeit'),
  closed: text('Closed', 'Abgeschlossen'),
  open: text('Provisional: the month is not closed', 'Vorläufig: Der Monat ist nicht abgeschlossen'),
  unchecked: text(
    'The policy is a preset that the school has not yet checked.',
    'Die Regelung ist eine Vorlage, die die Schule noch nicht geprüft hat.',
  ),
  code: text('Code', 'Kürzel'),
  name: text('Name', 'Name'),
  total: text('Total', 'Summe'),
  date: text('Date', 'Datum'),
  period: text('Period', 'Stunde'),
  what: text('For', 'Wofür'),
  amount: text('Amount', 'Wert'),
  counted: text('Counted', 'Gezählt'),
  capped: text('Weekly cap, week of', 'Wochengrenze, Woche ab'),
  late: text('Late change to', 'Nachtrag zu'),
};

const SUMMED = ['plus', 'minus', 'balance', 'duties', 'credit', 'payable', 'pay'] as const;

/** Money keeps both of its places. */
const shown = (figure: string, amount: Amount): Amount =>
  figure === 'pay' ? new Big(amount).toFixed(2) : amount;

function heading(
  state: StatisticsState,
  month: Month,
  language: Language,
): Omit<StatementTable, 'header' | 'rows'> {
  const policy = statedPolicy(state, month);
  const status = WORDS[state.closedStatements.has(month) ? 'closed' : 'open'][language];
  return {
    title: `${WORDS.overtime[language]} ${monthText(month)[language]}`,
    subtitle: [state.name, policy.name, status].filter(Boolean).join(' · '),
    notes: policy.unchecked ? [WORDS.unchecked[language]] : [],
  };
}

/** A line for each teacher, and their sums. */
export function summaryTable(
  state: StatisticsState,
  month: Month,
  statements: Statement[],
  language: Language,
): StatementTable {
  const rows = statements.map((statement) => {
    const { code, name } = detailsOf(state.teachers.get(statement.teacherId));
    const late = statement.corrections.map((each) => monthText(each.month)[language]).join(', ');
    return [code, name, ...SUMMED.map((figure) => ({ amount: shown(figure, statement[figure]) })), late];
  });
  const sums = SUMMED.map((figure) => ({
    amount: shown(figure, written(total(statements, (each) => each[figure]))),
  }));
  return {
    ...heading(state, month, language),
    header: [WORDS.code, WORDS.name, ...SUMMED.map((figure) => FIGURE_NAMES[figure]), WORDS.late].map(
      (each) => each[language],
    ),
    rows: [...rows, [WORDS.total[language], '', ...sums, '']],
  };
}

/** One teacher's entries, and below them what they come to. */
export function itemisedTable(
  state: StatisticsState,
  month: Month,
  statement: Statement,
  language: Language,
): StatementTable {
  const { code, name } = detailsOf(state.teachers.get(statement.teacherId));
  const head = heading(state, month, language);
  const late = (past: Month): string => `${WORDS.late[language]} ${monthText(past)[language]}`;
  const figure = (label: string, amount: Amount): StatementTable['rows'][0] => [
    '',
    '',
    label,
    '',
    { amount },
  ];
  return {
    ...head,
    title: `${head.title}, ${name === code ? code : `${name} (${code})`}`,
    header: [WORDS.date, WORDS.period, WORDS.what, WORDS.amount, WORDS.counted].map((each) => each[language]),
    rows: [
      ...statement.entries.map((entry) => [
        dateText(entry.date)[language],
        entry.period === null ? '' : periodName(state.grid, entry.period),
        entryText(state, entry, language) +
          (monthOf(entry.date) === month ? '' : ` (${late(monthOf(entry.date))})`),
        { amount: entry.amount },
        { amount: entry.counted },
      ]),
      ...statement.weeks
        .filter(({ net, counted }) => net !== counted)
        .map(({ start, net, counted }) =>
          figure(
            `${WORDS.capped[language]} ${dateText(start)[language]}`,
            written(new Big(counted).minus(net)),
          ),
        ),
      ...statement.corrections.flatMap((each) =>
        SETTLED.filter((name) => each[name] !== '0').map((name) =>
          figure(`${late(each.month)}: ${FIGURE_NAMES[name][language]}`, shown(name, each[name])),
        ),
      ),
      ...figuresOf(statement).map((each) =>
        figure(FIGURE_NAMES[each][language], shown(each, statement[each])),
      ),
    ],
  };
}
