import { Group, Paper, Stack, Text, UnstyledButton } from '@mantine/core';
import { Fragment, useState, type ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { holidayOn, schoolDayFrom, weekStartOf } from '../../../src/school/domain/calendar';
import { addDays, isIsoDate, LOCALES, weekdayOf } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { ExportButton } from '../formats/ExportButton';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { DateField } from '../publishing/DateSpan';
import { byId, useCalendar, useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { followArrows } from '../ui/arrows';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { Pager } from '../ui/Pager';
import styles from './calendar.module.css';
import { ExamDialog, type Draft } from './ExamDialog';
import { useNames, useWords, type Overview } from './exams';

const WEEKS = 3;

const useTexts = defineTexts({
  title: ['Exams by class', 'Prüfungen nach Klasse'],
  class: ['Class', 'Klasse'],
  week: ['Week', 'Woche'],
  add: ['Add an exam for {{name}} on {{date}}', 'Prüfung für {{name}} am {{date}} anlegen'],
  full: ['full', 'voll'],
  over: ['over', 'zu viel'],
  legend: [
    '“Week” is the most exams that one pupil of the class sits. Hatched days are holidays or free of exams.',
    '„Woche“ nennt die meisten Prüfungen, die jemand aus der Klasse schreibt. Schraffierte Tage sind Ferien oder prüfungsfrei.',
  ],
});

type Load = Dto['ClassExamLoadDto'];

export function LoadCalendar({ overview }: { overview: Overview }): ReactNode {
  const [t, words, names] = [useTexts(), useWords(), useNames()];
  const [language, calendar] = [useLanguage(), useCalendar()];
  const { today, subjects, grid } = useSchool();
  const mayEdit = useMembership().may('exams.edit');
  const [address, go] = useAddress();
  const [draft, setDraft] = useState<Draft | null>(null);
  const chosen = address('date');
  const shown = isIsoDate(chosen) ? chosen : (schoolDayFrom(calendar, today) ?? today);
  const from = weekStartOf(calendar, shown);
  const query = useRead('/exams/load', { query: { from, to: addDays(from, 7 * WEEKS - 1) } }, { keep: true });
  const [exams, subjectsById] = [byId(overview.exams), byId(subjects)];
  const weeks = range(WEEKS).map((week) => ({
    start: addDays(from, 7 * week),
    dates: range(7, 7 * week)
      .map((day) => addDays(from, day))
      .filter(
        (date) =>
          grid.weekdays.includes(weekdayOf(date)) || overview.exams.some(({ start }) => start?.date === date),
      ),
  }));
  const examsOf = ({ days }: Load, date: string): Overview['exams'] =>
    days.find((day) => day.date === date)?.examIds.flatMap((id) => exams.get(id) ?? []) ?? [];
  const short = (date: string, options: Intl.DateTimeFormatOptions): string =>
    new Date(date).toLocaleDateString(LOCALES[language], { ...options, timeZone: 'UTC' });

  function dayCell(load: Load, date: string): ReactNode {
    const { groupId, days, banIds } = load;
    const ban = overview.bans.find(
      (each) => banIds.includes(each.id) && each.from <= date && date <= each.to,
    );
    const closed = holidayOn(calendar, date) ?? ban;
    const over = days.some((day) => day.date === date && day.level === 'over');
    const own = examsOf(load, date);
    return (
      <td key={date} title={closed?.name} className={over ? styles.over : closed && styles.closed}>
        {own.map((exam) => (
          <UnstyledButton
            key={exam.id}
            className={styles.exam}
            disabled={!mayEdit}
            title={exam.name}
            onClick={() => setDraft({ exam })}
          >
            {subjectsById.get(exam.subjectId ?? '')?.code ?? exam.title}
          </UnstyledButton>
        ))}
        {over && t('over')}
        {mayEdit && own.length === 0 && !closed && date >= today && (
          <UnstyledButton
            className={styles.add}
            aria-label={t('add', { name: names.group(groupId), date: names.date(date) })}
            onClick={() => setDraft({ groupId, date })}
          >
            +
          </UnstyledButton>
        )}
      </td>
    );
  }

  function weekCell(load: Load, start: string): ReactNode {
    const { most, level = 'below' } = load.weeks.find(({ date }) => date === start) ?? {};
    return (
      <td className={`${styles.week} ${styles[level] ?? ''}`}>
        {most} {level !== 'below' && t(level)}
      </td>
    );
  }

  const allDates = weeks.flatMap(({ dates }) => dates);
  return (
    <Stack gap="xs">
      <Group justify="space-between">
        <Pager onStep={(step) => go({ date: addDays(from, 7 * WEEKS * step) })}>
          <DateField size="xs" aria-label={words('date')} value={shown} onChange={(date) => go({ date })} />
        </Pager>
        <ExportButton
          table={() => ({
            title: t('title'),
            header: [t('class'), ...allDates],
            rows: (query.data ?? []).map((load) => [
              names.group(load.groupId),
              ...allDates.map((date) =>
                examsOf(load, date)
                  .map(({ name }) => name)
                  .join(', '),
              ),
            ]),
          })}
        />
      </Group>
      <Loaded query={query}>
        {(loads) =>
          loads.length === 0 ? (
            <Empty next={mayEdit ? { page: 'data', label: words('data') } : undefined}>
              {words('noClasses')}
            </Empty>
          ) : (
            <Paper mah="75vh" style={{ overflow: 'auto', scrollPaddingTop: '3rem' }} tabIndex={0}>
              <table className={styles.calendar} aria-label={t('title')} onKeyDown={followArrows}>
                <thead>
                  <tr>
                    <th className={styles.week}>{t('class')}</th>
                    {weeks.map(({ start, dates }) => (
                      <Fragment key={start}>
                        {dates.map((date) => (
                          <th key={date}>
                            {short(date, { weekday: 'short' })}
                            <br />
                            {short(date, { day: 'numeric', month: 'short' })}
                          </th>
                        ))}
                        <th className={styles.week}>{t('week')}</th>
                      </Fragment>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {loads.map((load) => (
                    <tr key={load.groupId}>
                      <th scope="row" className={styles.week}>
                        {names.group(load.groupId)}
                      </th>
                      {weeks.map(({ start, dates }) => (
                        <Fragment key={start}>
                          {dates.map((date) => dayCell(load, date))}
                          {weekCell(load, start)}
                        </Fragment>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
            </Paper>
          )
        }
      </Loaded>
      <Text size="xs" c="dimmed">
        {t('legend')}
      </Text>
      {draft && <ExamDialog key={draft.resitOf?.id} draft={draft} overview={overview} onChange={setDraft} />}
    </Stack>
  );
}
