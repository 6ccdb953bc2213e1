import { Group, NativeSelect, Stack } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { DialogButton } from '../ui/Dialog';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { BOARD_KINDS, type OnBoard } from './year';
import { YearForm } from './YearForm';

const useTexts = defineTexts({
  year: ['Year', 'Jahrgang'],
  add: ['Add a year', 'Jahrgang hinzufügen'],
  change: ['Classes and sizes', 'Klassen und Größen'],
  none: [
    'Options are planned for a year: the classes whose pupils choose from the same courses. Start with “Add a year”.',
    'Die Kurswahl wird je Jahrgang geplant: für die Klassen, die aus denselben Kursen wählen. Bitte mit „Jahrgang hinzufügen“ beginnen.',
  ],
  nobody: [
    'These classes have no pupils yet. Enter them under Pupils, or import them with their choices.',
    'Diese Klassen haben noch keine Lernenden. Bitte unter Lernende eintragen oder mit ihren Wahlen importieren.',
  ],
  import: ['Import', 'Import'],
});

/** Shows a view of one year's options, below the choice of the year. */
export function InYear({ View }: { View: ComponentType<OnBoard> }): ReactNode {
  const t = useTexts();
  const [address, go] = useAddress();
  const years = useRead('/options/years', {}, { watch: ['optionyear'] });
  const year = years.data?.find(({ id }) => id === address('year')) ?? years.data?.[0];
  const board = useRead('/options/years/{yearId}', year ? { path: { yearId: year.id } } : null, {
    watch: BOARD_KINDS,
  });
  return (
    <Loaded query={years}>
      {(all) => (
        <Stack gap="sm">
          <Group gap="xs">
            {year && (
              <>
                <NativeSelect
                  size="xs"
                  miw={160}
                  aria-label={t('year')}
                  data={all.map(({ id, name }) => ({ value: id, label: name }))}
                  value={year.id}
                  onChange={({ target }) => go({ year: target.value })}
                />
                <DialogButton title={t('change')}>
                  {(close) => <YearForm seen={year} onDone={close} />}
                </DialogButton>
              </>
            )}
            <DialogButton title={t('add')}>
              {(close) => (
                <YearForm
                  onDone={(id) => {
                    close();
                    if (id) go({ year: id });
                  }}
                />
              )}
            </DialogButton>
          </Group>
          {year ? (
            <Loaded query={board}>
              {(shown) =>
                shown.pupils.length + shown.courses.length > 0 ? (
                  <View key={year.id} board={shown} />
                ) : (
                  <Empty next={{ page: 'import', label: t('import') }}>{t('nobody')}</Empty>
                )
              }
            </Loaded>
          ) : (
            <Empty>{t('none')}</Empty>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
