import type { ReactNode } from 'react';
import { NO_LESSONS, remarkOf, UNPUBLISHED } from '../../../../src/publishing/domain/words';
import { captionOf } from '../../../../src/school/domain/names';
import { newCommandId } from '../../api/http';
import type { Dto } from '../../api/types';
import { longDate } from '../../i18n/formats';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { Changed } from '../Changed';
import { useSender, type Link } from './plan-feed';
import { Problem } from './Problem';

const useTexts = defineTexts({
  today: ['Today', 'Heute'],
  new: ['new', 'neu'],
  confirm: ['Confirm', 'Bestätigen'],
  confirmed: ['Confirmed', 'Bestätigt'],
});

interface Props {
  day: Dto['OwnDayDto'];
  isToday: boolean;
  /** Set if its covers are the reader's to confirm. */
  link: Link | null;
}

export function PlanDay({ day: { date, holiday, draft, notices, lines }, isToday, link }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  return (
    <section aria-label={longDate(date, language)}>
      <h2>
        {longDate(date, language)} {isToday && <mark>{t('today')}</mark>}
      </h2>
      {draft && <p>{UNPUBLISHED[language]}</p>}
      {notices.map((notice, index) => (
        <p key={index} className="plan-notice">
          {notice}
        </p>
      ))}
      {lines.length === 0 && <p>{holiday ?? NO_LESSONS[language]}</p>}
      <ol>
        {lines.map((line, index) => (
          <li key={index} className={!line.attends ? 'plan-off' : line.change ? 'plan-changed' : undefined}>
            <time>
              <b>{line.periodName}</b> {!line.periodName.includes(line.start) && line.start}
            </time>
            <div>
              <Caption subject={line.subject} groups={line.groups} />
              <small>
                <Changed {...line.teachers} /> {line.isNew && <mark>{t('new')}</mark>}
              </small>
              {(line.change ?? line.remark) && <em>{remarkOf(line, language)}</em>}
              {link && line.cover && <Confirm link={link} date={date} cover={line.cover} />}
            </div>
            <span>
              <Changed {...line.rooms} />
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}

function Confirm({ link, date, cover }: { link: Link; date: string; cover: Dto['OwnCoverDto'] }): ReactNode {
  const t = useTexts();
  const { send, busy, error } = useSender(link);
  const { key, duty, confirmed } = cover;
  if (confirmed) return <small className="plan-done">✓ {t('confirmed')}</small>;
  return (
    <>
      <button
        className="plan-main"
        disabled={busy}
        onClick={() => void send('/confirmations', { date, key, duty, commandId: newCommandId() })}
      >
        {t('confirm')}
      </button>
      <Problem error={error} />
    </>
  );
}

function Caption({ subject, groups }: Record<'subject' | 'groups', Dto['ValueDto']>): ReactNode {
  const [heading, whom] = captionOf(subject.now, groups.now);
  return (
    <>
      <b>
        <Changed {...subject} now={heading} />
      </b>{' '}
      <Changed {...groups} now={whom} />
    </>
  );
}
