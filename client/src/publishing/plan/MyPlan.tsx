import { useEffect, useState, type ReactNode } from 'react';
import { KIND_TITLES } from '../../../../src/publishing/domain/targets';
import { addDays, LOCALES } from '../../../../src/school/domain/dates';
import type { Dto } from '../../api/types';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { CalendarLinks } from './CalendarLinks';
import { PlanDay } from './PlanDay';
import { useAnswer, useLive, useStored, type Link } from './plan-feed';
import './plan.css';
import { ReportAbsence } from './ReportAbsence';

const useTexts = defineTexts({
  whose: ['Plan of', 'Plan von'],
  choose: ['Choose a plan to see its week.', 'Bitte einen Plan wählen.'],
  previous: ['Previous week', 'Vorige Woche'],
  next: ['Next week', 'Nächste Woche'],
  today: ['Today', 'Heute'],
  earlier: ['Show earlier days', 'Frühere Tage zeigen'],
  week: ['Week {{week}}', 'Woche {{week}}'],
  courses: ['My courses', 'Meine Kurse'],
  hidden: ['My courses ({{count}} hidden)', 'Meine Kurse ({{count}} ausgeblendet)'],
  loading: ['Loading…', 'Wird geladen…'],
  unreachable: [
    'The server does not answer. Trying again…',
    'Der Server antwortet nicht. Es wird weiter versucht…',
  ],
  none: ['The school has no classes or teachers yet.', 'Die Schule hat noch keine Klassen oder Lehrkräfte.'],
  own: ['Back to my own plan', 'Zurück zum eigenen Plan'],
  refused: ['You have no access to this plan any more.', 'Für diesen Plan besteht kein Zugang mehr.'],
  stale: [
    'No connection since {{since}}. This plan may be out of date.',
    'Keine Verbindung seit {{since}}. Dieser Plan kann veraltet sein.',
  ],
});

type Choice = Partial<Pick<Dto['PlanTargetDto'], 'kind' | 'id'>>;

/** A week with its changes. It uses no component library, so that a phone loads it quickly. */
export function MyPlan({ link, permissions }: { link: Link; permissions: readonly string[] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const live = useLive(link);
  const stored = `belfry.plan.${link.schoolId}${link.token ? '.link' : ''}`;
  const [choice, choose] = useStored<Choice>(stored, {});
  const [hidden, hide] = useStored<string[]>(`${stored}.hidden`, []);
  const [date, setDate] = useState<string>();
  const {
    answer: plan,
    failedAt,
    forbidden,
  } = useAnswer<Dto['MyPlanDto']>(link, '/my-plan', { ...choice, date }, live.edition);
  // The plan that this browser remembers may have been chosen with another link.
  useEffect(() => void (forbidden && choice.id && choose({})));
  const since = (live.staleSince ?? failedAt)?.toLocaleTimeString(LOCALES[language], { timeStyle: 'short' });
  if (live.refused || !plan)
    return (
      <p className="plan">
        {t(live.refused ? 'refused' : failedAt && !forbidden ? 'unreachable' : 'loading')}
      </p>
    );

  const { target, week, choices, today, teacherId } = plan;
  if (choices.length === 0) return <p className="plan">{t('none')}</p>;
  const isOwn = target?.kind === 'teacher' && target.id === teacherId;
  const courses = target?.kind === 'class' ? (week?.courses ?? []) : [];
  const hiddenHere = courses.filter(({ id }) => hidden.includes(id)).map(({ id }) => id);
  // The page opens on today. The days that are over come with a tap.
  const days = week?.days.filter((day) => date ?? day.date >= today) ?? [];
  return (
    <div className="plan">
      <nav>
        <select
          aria-label={t('whose')}
          value={choices.findIndex(({ kind, id }) => kind === target?.kind && id === target.id)}
          onChange={({ target: { value } }) =>
            choose({ kind: choices[+value]!.kind, id: choices[+value]!.id })
          }
        >
          <option value={-1} hidden>
            {t('whose')}…
          </option>
          {[...new Set(choices.map(({ kind }) => kind))].map((group) => (
            <optgroup key={group} label={KIND_TITLES[group][language]}>
              {choices.map(
                ({ kind, code }, index) =>
                  kind === group && (
                    <option key={index} value={index}>
                      {code}
                    </option>
                  ),
              )}
            </optgroup>
          ))}
        </select>
        {week && (
          <>
            <span>{week.label && t('week', { week: week.label })}</span>
            <button aria-label={t('previous')} onClick={() => setDate(addDays(week.start, -7))}>
              ‹
            </button>
            <button onClick={() => setDate(undefined)}>{t('today')}</button>
            <button aria-label={t('next')} onClick={() => setDate(addDays(week.start, 7))}>
              ›
            </button>
          </>
        )}
      </nav>
      {since && <p role="alert">{t('stale', { since })}</p>}
      {teacherId && week && !isOwn && (
        <button className="plan-quiet" onClick={() => choose({})}>
          {t('own')}
        </button>
      )}
      {!week && <p>{t('choose')}</p>}
      {teacherId && permissions.includes('absence.report') && (
        <ReportAbsence link={link} plan={plan} edition={live.edition} />
      )}
      {week && days.length < week.days.length && (
        <button className="plan-quiet" onClick={() => setDate(week.start)}>
          {t('earlier')}
        </button>
      )}
      <div className="plan-days">
        {days.map((day) => (
          <PlanDay
            key={day.date}
            day={{ ...day, lines: day.lines.filter(({ courseId }) => !hiddenHere.includes(courseId ?? '')) }}
            isToday={day.date === today}
            link={isOwn && permissions.includes('cover.confirm') ? link : null}
          />
        ))}
      </div>
      {courses.length > 0 && (
        <details>
          <summary>
            {hiddenHere.length > 0 ? t('hidden', { count: hiddenHere.length }) : t('courses')}
          </summary>
          {courses.map(({ id, name }) => (
            <label key={id} className="plan-check">
              <input
                type="checkbox"
                checked={!hidden.includes(id)}
                onChange={({ target: { checked } }) =>
                  hide(checked ? hidden.filter((each) => each !== id) : [...hidden, id])
                }
              />
              {name}
            </label>
          ))}
        </details>
      )}
      {target && permissions.includes('timetable.read') && (
        <CalendarLinks key={target.id} link={link} target={target} />
      )}
    </div>
  );
}
