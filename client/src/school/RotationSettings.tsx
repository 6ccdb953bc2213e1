import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { range } from '../../../src/events/domain/collections';
import { weekCountOf, weekLetter, weekStartOf } from '../../../src/school/domain/calendar';
import { addDays, dateText, daysBetween, modulo } from '../../../src/school/domain/dates';
import type { Rotation } from '../../../src/school/domain/school';
import { LONGEST_ROTATION } from '../../../src/school/domain/weeks';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Form } from '../ui/Form';
import { Section } from '../ui/Section';
import { useCalendar, useSchool } from './school';

const [FEWEST_WEEKS, MOST_WEEKS] = [12, 60];

const useTexts = defineTexts({
  title: ['Week rotation', 'Wochenrhythmus'],
  about: [
    'Weeks are counted from a date. If the rotation pauses over a holiday, set the week after it by hand: counting goes on from there.',
    'Die Wochen werden ab einem Datum gezählt. Pausiert der Rhythmus in den Ferien, die Woche danach von Hand setzen: Ab dort wird weitergezählt.',
  ],
  length: ['Weeks', 'Wochen'],
  alike: ['All alike', 'Alle gleich'],
  anchor: ['A day in week A', 'Ein Tag in Woche A'],
  save: ['Save', 'Speichern'],
});

export function RotationSettings(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const patch = useEdit('patch');
  const calendar = useCalendar();
  const { rotation, today, year } = useSchool();
  const first = weekStartOf(calendar, year && year.from > today ? year.from : today);
  const weeksLeft = Math.floor(daysBetween(first, year?.to ?? first) / 7) + 1;
  const save = (changed: Partial<Rotation>): void =>
    void patch(t('title'), '', { body: { rotation: { ...rotation, ...changed }, seen: { rotation } } });
  const weekOf = (date: string, overrides = rotation.overrides): number =>
    modulo(weekCountOf({ ...calendar, rotation: { ...rotation, overrides } }, date), rotation.length);
  const setWeek = (date: string, week: number): void => {
    const others = rotation.overrides.filter((each) => weekStartOf(calendar, each.date) !== date);
    save({ overrides: weekOf(date, others) === week ? others : [...others, { date, week }] });
  };
  const lengths = range(LONGEST_ROTATION, 1).map((length) => ({
    value: `${length}`,
    label: length === 1 ? t('alike') : range(length).map(weekLetter).join(' / '),
  }));
  return (
    <Section title={t('title')} about={t('about')}>
      <Form
        key={`${rotation.length}/${rotation.anchor}`}
        inline
        action={t('save')}
        onSubmit={(field) => {
          const length = Number(field('length'));
          save({
            length,
            anchor: field('anchor'),
            overrides: rotation.overrides.filter(({ week }) => week < length),
          });
        }}
      >
        <NativeSelect name="length" label={t('length')} data={lengths} defaultValue={`${rotation.length}`} />
        <TextInput name="anchor" type="date" label={t('anchor')} defaultValue={rotation.anchor} required />
      </Form>
      {rotation.length > 1 && (
        <SimpleGrid cols={{ base: 2, sm: 6 }} spacing="xs">
          {range(Math.min(MOST_WEEKS, Math.max(FEWEST_WEEKS, weeksLeft)))
            .map((ahead) => addDays(first, 7 * ahead))
            .map((date) => (
              <NativeSelect
                key={date}
                size="xs"
                label={dateText(date)[language]}
                data={range(rotation.length).map((week) => ({ value: `${week}`, label: weekLetter(week) }))}
                value={`${weekOf(date)}`}
                onChange={({ target }) => setWeek(date, Number(target.value))}
              />
            ))}
        </SimpleGrid>
      )}
    </Section>
  );
}
