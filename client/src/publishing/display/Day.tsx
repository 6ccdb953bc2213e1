import type { ReactNode } from 'react';
import { COLUMN_TITLES, type ColumnName } from '../../../../src/publishing/domain/profiles';
import { remarkOf, UNPUBLISHED } from '../../../../src/publishing/domain/words';
import type { Dto } from '../../api/types';
import { longDate } from '../../i18n/formats';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { Changed } from '../Changed';
import { usePages } from './paging';

const useTexts = defineTexts({
  week: ['Week {{week}}', 'Woche {{week}}'],
  now: ['Period {{periodName}}, {{start}}–{{end}}', '{{periodName}}. Stunde, {{start}}–{{end}}'],
  page: ['Page {{page}}/{{count}}', 'Seite {{page}}/{{count}}'],
  absent: ['Absent', 'Abwesend'],
  absentGroups: ['Classes absent', 'Abwesende Klassen'],
  closedRooms: ['Rooms closed', 'Gesperrte Räume'],
  changes: ['No changes', 'Keine Änderungen'],
  elapsed: ['No further changes', 'Keine weiteren Änderungen'],
  idle: ['No lessons now', 'Zurzeit kein Unterricht'],
  new: ['new', 'neu'],
});

type Line = Dto['PlanLineDto'];

interface Props {
  day: Dto['DisplayDayDto'];
  display: Dto['DisplayDto'];
  onShown?: () => void;
}

export function Day({ day, display: { layout, columns, seconds }, onShown }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { frame, page, count } = usePages(seconds, onShown);
  const { date, week, notices, lines, draft, elapsed } = day;
  const [first] = lines;
  return (
    <section data-quiet={lines.length + notices.length === 0 ? '' : undefined}>
      <h2>
        {layout === 'now' && first
          ? t('now', { periodName: first.periodName, start: first.start, end: first.end })
          : longDate(date, language)}
        {week && <small>{t('week', { week })}</small>}
        {count > 1 && <small className="display-page">{t('page', { page: page + 1, count })}</small>}
      </h2>
      {draft && <p>{UNPUBLISHED[language]}</p>}
      {(['absent', 'absentGroups', 'closedRooms'] as const).map(
        (kind) => day[kind].length > 0 && <p key={kind}>{`${t(kind)}: ${day[kind].join(', ')}`}</p>,
      )}
      <div ref={frame} className="display-frame">
        {notices.map((notice, index) => (
          <p key={index} className="display-message" data-row>
            {notice}
          </p>
        ))}
        {!first ? (
          !draft && <p>{t(layout === 'now' ? 'idle' : elapsed ? 'elapsed' : 'changes')}</p>
        ) : layout === 'now' ? (
          <Tiles lines={lines} columns={columns} />
        ) : (
          <Rows lines={lines} columns={columns} />
        )}
      </div>
    </section>
  );
}

function Rows({ lines, columns }: { lines: Line[]; columns: ColumnName[] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  return (
    <table>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column}>{COLUMN_TITLES[column][language]}</th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {lines.map((line, index) => (
          <tr key={index} data-row data-change={line.change}>
            {columns.map((column) => (
              <td key={column} className={column}>
                {column === 'period' ? (
                  line.periodName
                ) : column === 'remark' ? (
                  remarkOf(line, language)
                ) : (
                  <Changed {...line[column]} />
                )}
              </td>
            ))}
            <td>{line.isNew && <mark>{t('new')}</mark>}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Tiles({ lines, columns }: { lines: Line[]; columns: ColumnName[] }): ReactNode {
  const language = useLanguage();
  return (
    <ul>
      {lines.map((line, index) => (
        <li key={index} data-row data-change={line.change}>
          <b>{line.groups.now}</b>
          {(['rooms', 'teachers', 'subject'] as const).map((column) => (
            <span key={column}>
              <Changed {...line[column]} />
            </span>
          ))}
          {line.change && columns.includes('remark') && <i className="remark">{remarkOf(line, language)}</i>}
        </li>
      ))}
    </ul>
  );
}
