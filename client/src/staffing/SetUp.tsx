import { Checkbox, Chip, Group, NativeSelect, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { naturally } from '../../../src/events/domain/collections';
import { difference } from '../../../src/events/domain/records';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { RecordTable } from '../school/tables/RecordTable';
import { AmountField, decimalOf, decimalOrNull } from '../statistics/fields';
import { useAddress } from '../ui/address';
import { Form, type Fields } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import { QualifyButton } from './Qualify';
import { LISTS, useColumns, type AnyRow } from './set-up-columns';
import { useTables, type Tables } from './staffing';

const useTexts = defineTexts({
  title: ['How loads are counted', 'Wie Deputate gezählt werden'],
  fullPost: ['Periods of a full post', 'Stunden einer vollen Stelle'],
  eveningFrom: ['Evening from period', 'Abend ab Stunde'],
  never: ['No evening', 'Kein Abend'],
  eveningWeight: ['Evening weight', 'Abendfaktor'],
  carryIntoTarget: ['A carried balance changes the target', 'Ein Übertrag ändert das Soll'],
  save: ['Save', 'Speichern'],
  lists: ['Lists', 'Listen'],
  adjustments: ['Reductions and additions', 'Ermäßigungen und Zuschläge'],
  adjustmentsAbout: [
    'Weekly periods, each with its reason. Without a term, an entry applies to every open one. “Carried” corrects the balance that a term opens with.',
    'Wochenstunden mit ihrem Grund. Ohne Abschnitt gilt ein Eintrag in jedem offenen. „Übertrag“ berichtigt den Saldo, mit dem ein Abschnitt beginnt.',
  ],
  partTime: ['Part time', 'Teilzeit'],
  partTimeAbout: [
    'Contracts below a full post, from a month on. Overtime goes by the same shares.',
    'Verträge unter einer vollen Stelle, ab einem Monat. Die Mehrarbeit rechnet mit denselben Stellenanteilen.',
  ],
  posts: ['Other full posts', 'Abweichende volle Stellen'],
  postsAbout: [
    'For teachers whose full post is not the school’s. Enter 0 for someone who has left.',
    'Für Lehrkräfte, deren volle Stelle von der üblichen abweicht. 0 steht für Ausgeschiedene.',
  ],
  wishes: ['Wishes', 'Wünsche'],
  wishesAbout: [
    'A wish applies to the courses that meet all that it names. Automatic staffing never overrules “refuses”.',
    'Ein Wunsch gilt für Unterricht, auf den alles Genannte zutrifft. „Lehnt ab“ übergeht die Automatik nie.',
  ],
  levels: ['Qualifications', 'Lehrbefähigungen'],
  levelsAbout: [
    'Teachers’ subjects are under School data. Here you can limit them to some years.',
    'Die Fächer der Lehrkräfte stehen in den Stammdaten. Hier lassen sie sich auf Jahrgänge beschränken.',
  ],
  quotas: ['Quotas', 'Kontingente'],
  quotasAbout: [
    'How many periods of reduction there are for a reason. Teaching loads warns when more are given.',
    'Wie viele Ermäßigungsstunden es für einen Grund gibt. Die Deputate warnen, wenn mehr vergeben sind.',
  ],
  subjects: ['Subjects', 'Fächer'],
  subjectsAbout: [
    'For subjects whose periods count more or less than 1, or in which classes change teachers after some years.',
    'Für Fächer, deren Stunden mehr oder weniger als 1 zählen oder in denen die Lehrkraft nach einigen Jahren wechselt.',
  ],
  classes: ['Classes', 'Klassen'],
  classesAbout: [
    'For classes whose year is not the number in their code, that follow a track, or whose periods count differently.',
    'Für Klassen, deren Jahrgang nicht die Zahl im Kürzel ist, die einem Zweig folgen oder deren Stunden anders zählen.',
  ],
  terms: ['Terms', 'Abschnitte'],
  termsAbout: [
    'Each term has its own teaching loads, and hands its balances on. Without terms, the school year is one.',
    'Jeder Abschnitt hat eigene Deputate und gibt seine Salden weiter. Ohne Abschnitte ist das Schuljahr einer.',
  ],
});

export function SetUp(): ReactNode {
  return (
    <Loaded query={useTables()}>
      {(tables) => (
        <Stack>
          <Settings key={JSON.stringify(tables.settings)} settings={tables.settings} />
          <Lists tables={tables} />
        </Stack>
      )}
    </Loaded>
  );
}

function Settings({ settings }: Pick<Tables, 'settings'>): ReactNode {
  const [t, edit, { grid }] = [useTexts(), useEdit(), useSchool()];
  function save(field: Fields): unknown {
    const changed = difference(settings, {
      fullPost: decimalOrNull(field('fullPost')),
      eveningFrom: field('eveningFrom') ? Number(field('eveningFrom')) : null,
      eveningWeight: decimalOf(field('eveningWeight')),
      carryIntoTarget: field('carryIntoTarget') !== '',
    });
    return changed && edit(t('title'), '/staffing/settings', { body: changed.to });
  }
  return (
    <Section title={t('title')}>
      <Form inline action={t('save')} onSubmit={save}>
        <AmountField name="fullPost" label={t('fullPost')} amount={settings.fullPost} w={200} />
        <NativeSelect
          name="eveningFrom"
          label={t('eveningFrom')}
          defaultValue={settings.eveningFrom ?? ''}
          data={[
            { value: '', label: t('never') },
            ...grid.periods.map(({ name }, at) => ({ value: `${at}`, label: name })),
          ]}
        />
        <AmountField
          name="eveningWeight"
          label={t('eveningWeight')}
          amount={settings.eveningWeight}
          required
          w={130}
        />
        <Checkbox
          name="carryIntoTarget"
          label={t('carryIntoTarget')}
          defaultChecked={settings.carryIntoTarget}
          mb={8}
        />
      </Form>
    </Section>
  );
}

function Lists({ tables }: { tables: Tables }): ReactNode {
  const t = useTexts();
  const [address, go] = useAddress();
  const list = LISTS.find((each) => each === address('list')) ?? LISTS[0];
  const columns = useColumns(tables)[list];
  const nameOf = (row: AnyRow): string =>
    columns
      .slice(0, 2)
      .map((column) => column.show(row[column.key]))
      .join(' ');
  const rows = tables[list] as AnyRow[];
  return (
    <Stack gap="xs">
      <Chip.Group value={list} onChange={(chosen) => go({ list: chosen })}>
        <Group gap={6} role="radiogroup" aria-label={t('lists')}>
          {LISTS.map((each) => (
            <Chip key={each} value={each} name="list" size="xs">
              {t(each)}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
      <Text size="sm" c="dimmed">
        {t(`${list}About`)}
      </Text>
      <RecordTable
        key={list}
        table={`staffing/${list === 'partTime' ? 'part-time' : list}`}
        title={t(list)}
        rows={list === 'terms' ? rows : rows.toSorted((a, b) => naturally(nameOf(a), nameOf(b)))}
        columns={columns}
        nameOf={nameOf}
        actions={() => list === 'levels' && <QualifyButton />}
      />
    </Stack>
  );
}
