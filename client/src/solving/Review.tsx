import { Alert, Button, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { EntryList } from '../history/EntryList';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Breaches } from './Breaches';
import { Details } from './Details';
import { Obstacles } from './Obstacles';

const useTexts = defineTexts({
  now: ['Now', 'Jetzt'],
  result: ['Result', 'Ergebnis'],
  unplaced: ['Not placed', 'Nicht verplant'],
  hard: ['Hard faults', 'Harte Fehler'],
  cost: ['Soft cost', 'Weiche Kosten'],
  moves_one: [
    'Accepting moves {{count}} lesson. It can be undone.',
    'Übernehmen verschiebt {{count}} Stunde und lässt sich rückgängig machen.',
  ],
  moves_other: [
    'Accepting moves {{count}} lessons. It can be undone.',
    'Übernehmen verschiebt {{count}} Stunden und lässt sich rückgängig machen.',
  ],
  same: ['The solver found nothing to change.', 'Die Automatik hat nichts zu ändern gefunden.'],
  since_one: ['{{count}} change since the solver started', '{{count}} Änderung seit dem Start der Automatik'],
  since_other: [
    '{{count}} changes since the solver started',
    '{{count}} Änderungen seit dem Start der Automatik',
  ],
  overrules: [
    'The result overrules moves that are not pinned.',
    'Das Ergebnis überschreibt Verschiebungen, die nicht fixiert sind.',
  ],
  choices_one: [
    'It also changes {{count}} course; see below.',
    'Es ändert auch {{count}} Unterricht; siehe unten.',
  ],
  choices_other: [
    'It also changes {{count}} courses; see below.',
    'Es ändert auch {{count}} Unterrichte; siehe unten.',
  ],
  alsoChanged: [
    'All versions share their courses, so this changes {{names}} too. Lessons of a new split are not placed there.',
    'Alle Versionen teilen sich den Unterricht; das ändert also auch {{names}}. Neu aufgeteilte Stunden sind dort nicht verplant.',
  ],
  accept: ['Accept the result', 'Ergebnis übernehmen'],
});

/** What accepting a result would do, and what colleagues have changed since its snapshot. */
export function Review({
  runId,
  revision,
  moves,
  current,
  proposed,
  changesSince,
  changeCount,
  alsoChanged,
  ...details
}: Dto['ReviewDto'] & { runId: string }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const row = (figure: 'unplaced' | 'hard' | 'cost'): string[] => [
    t(figure),
    ...[current, proposed].map((verdict) => numberText(verdict[figure], language)),
  ];
  return (
    <>
      <Table
        verticalSpacing={3}
        tabularNums
        data={{ head: ['', t('now'), t('result')], body: [row('unplaced'), row('hard'), row('cost')] }}
      />
      {changeCount > 0 && (
        <Alert color="yellow" title={t('since', { count: changeCount })} p="xs">
          <Text size="sm" mb={4}>
            {t('overrules')}
          </Text>
          <EntryList entries={changesSince} />
        </Alert>
      )}
      <Breaches {...proposed} />
      <Text size="sm">
        {moves + details.choices.length > 0 ? t('moves', { count: moves }) : t('same')}{' '}
        {details.choices.length > 0 && t('choices', { count: details.choices.length })}
      </Text>
      {alsoChanged.length > 0 && (
        <Alert color="yellow" p="xs">
          {t('alsoChanged', { names: alsoChanged.join(', ') })}
        </Alert>
      )}
      <Editing>
        <Button
          onClick={() =>
            void edit(t('accept'), '/solver/{runId}/accept', {
              path: { runId },
              body: { seenRevision: revision },
            })
          }
        >
          {t('accept')}
        </Button>
      </Editing>
      <Obstacles {...details} />
      <Details {...details} moves={moves} />
    </>
  );
}
