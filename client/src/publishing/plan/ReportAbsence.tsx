import { useRef, useState, type ReactNode } from 'react';
import { newCommandId } from '../../api/http';
import type { Dto } from '../../api/types';
import { defineTexts } from '../../i18n/texts';
import { useAnswer, useSender, type Link } from './plan-feed';
import { Problem } from './Problem';

const useTexts = defineTexts({
  title: ['Report an absence', 'Abwesenheit melden'],
  from: ['From', 'Von'],
  to: ['Until', 'Bis'],
  fromPeriod: ['From period', 'Von Stunde'],
  toPeriod: ['To period', 'Bis Stunde'],
  note: ['Note for planners', 'Notiz für die Planung'],
  send: ['Send', 'Senden'],
  waiting: ['Waiting for a planner', 'Wartet auf die Planung'],
  withdraw: ['Withdraw', 'Zurücknehmen'],
  withdrawing: ['Withdraw the report for {{when}}', 'Meldung für {{when}} zurücknehmen'],
  accepted: ['Accepted', 'Übernommen'],
  declined: ['Declined', 'Abgelehnt'],
});

export function ReportAbsence({
  link,
  plan,
  edition,
}: {
  link: Link;
  plan: Dto['MyPlanDto'];
  edition: number;
}): ReactNode {
  const t = useTexts();
  const { send, busy, error } = useSender(link);
  const withdrawal = useSender(link);
  // Gone from the list at once, before that has been read again.
  const [withdrawn, setWithdrawn] = useState<string>();
  const summary = useRef<HTMLElement>(null);
  const { answer } = useAnswer<Dto['ReportedAbsenceDto'][]>(link, '/absence-reports', {}, edition);
  // Kept until the report is answered, so that sending it again after a lost answer reports it once.
  const [commandId, setCommandId] = useState(newCommandId);

  async function report(form: HTMLFormElement): Promise<void> {
    const { from, to, fromPeriod, toPeriod, note } = Object.fromEntries(new FormData(form)) as Record<
      string,
      string
    >;
    const period = (value?: string): number | null => (value ? Number(value) : null);
    const body = {
      commandId,
      from,
      to: to || from,
      fromPeriod: period(fromPeriod),
      toPeriod: period(toPeriod),
      note,
    };
    if (!(await send('/absence-reports', body))) return;
    setCommandId(newCommandId());
    form.reset();
    form.closest('details')!.open = false;
    summary.current?.focus();
  }

  async function withdraw(id: string): Promise<void> {
    if (!(await withdrawal.send(`/absence-reports/${id}/withdraw`, {}))) return;
    setWithdrawn(id);
    summary.current?.focus();
  }

  const periods = (name: 'fromPeriod' | 'toPeriod'): ReactNode => (
    <label>
      {t(name)}
      <select name={name}>
        <option value="">–</option>
        {plan.periods.map((period, index) => (
          <option key={index} value={index}>
            {period}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <>
      <details>
        <summary ref={summary}>{t('title')}</summary>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            void report(event.currentTarget);
          }}
        >
          <label>
            {t('from')} <input name="from" type="date" defaultValue={plan.today} required />
          </label>
          {periods('fromPeriod')}
          <label>
            {t('to')} <input name="to" type="date" min={plan.today} />
          </label>
          {periods('toPeriod')}
          <label className="plan-wide">
            {t('note')} <input name="note" maxLength={500} />
          </label>
          <button className="plan-main plan-wide" disabled={busy}>
            {t('send')}
          </button>
        </form>
        <Problem error={error} />
      </details>
      {answer
        ?.filter(({ id, teacherId }) => teacherId === plan.teacherId && id !== withdrawn)
        .map(({ id, when, status }) => (
          <p key={id} className="plan-notice">
            {when}: <b>{t(status)}</b>{' '}
            {status === 'waiting' && (
              <button
                className="plan-quiet"
                aria-label={t('withdrawing', { when })}
                disabled={withdrawal.busy}
                onClick={() => void withdraw(id)}
              >
                {t('withdraw')}
              </button>
            )}
          </p>
        ))}
      <Problem error={withdrawal.error} />
    </>
  );
}
