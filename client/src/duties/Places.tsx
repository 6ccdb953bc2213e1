import { Button, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { sum, unique } from '../../../src/events/domain/collections';
import { listed } from '../../../src/events/domain/text';
import { periodName } from '../../../src/school/domain/grid';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { byId, useSchool } from '../school/school';
import { Empty } from '../ui/Empty';
import { FigureTable } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';
import { useSetUp, type Kind, type Place } from './duties';
import { PlaceDialog } from './PlaceDialog';

const useTexts = defineTexts({
  title: ['Places', 'Orte'],
  addPlace: ['Add a place…', 'Ort anlegen…'],
  addRota: ['Add a stand-by rota…', 'Bereitschaft anlegen…'],
  none: [
    'Add the places that are watched in breaks, such as the yard. A stand-by rota keeps teachers ready for cover.',
    'Legen Sie die Orte an, die in Pausen beaufsichtigt werden, etwa den Hof. Eine Bereitschaft hält Lehrkräfte für Vertretungen bereit.',
  ],
  name: ['Name', 'Name'],
  kind: ['Kind', 'Art'],
  break: ['Break duty', 'Pausenaufsicht'],
  'stand-by': ['Stand-by', 'Bereitschaft'],
  rooms: ['Rooms nearby', 'Räume in der Nähe'],
  times: ['Times', 'Zeiten'],
  duties: ['Duties', 'Aufsichten'],
});

export function Places(): ReactNode {
  const t = useTexts();
  const { grid, rooms } = useSchool();
  const roomsById = byId(rooms);
  const [edited, setEdited] = useState<Place | Kind | null>(null);
  const adding = (
    <>
      <Editing>
        <Button size="xs" onClick={() => setEdited('break')}>
          {t('addPlace')}
        </Button>
        <Button size="xs" variant="default" onClick={() => setEdited('stand-by')}>
          {t('addRota')}
        </Button>
      </Editing>
    </>
  );
  const times = ({ needs }: Place): string =>
    unique(needs.map(({ period }) => period).sort((a, b) => a - b))
      .map((period) => periodName(grid, period))
      .join(', ');
  return (
    <Loaded query={useSetUp()}>
      {({ places }) => (
        <Stack maw={1040}>
          <FigureTable
            title={t('title')}
            tools={adding}
            rows={places}
            columns={[
              { title: t('name'), value: ({ name }) => name, open: setEdited },
              { title: t('kind'), value: ({ kind }) => t(kind) },
              {
                title: t('rooms'),
                value: ({ roomIds }) =>
                  listed(
                    roomIds.map((id) => roomsById.get(id)?.code ?? '…'),
                    10,
                  ),
              },
              { title: t('times'), value: times },
              { title: t('duties'), value: ({ needs }) => sum(needs, ({ teachers }) => teachers) },
            ]}
          />
          {places.length === 0 && <Empty>{t('none')}</Empty>}
          {edited && <PlaceDialog edited={edited} onClose={() => setEdited(null)} />}
        </Stack>
      )}
    </Loaded>
  );
}
