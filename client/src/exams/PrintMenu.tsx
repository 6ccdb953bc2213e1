import { Button, Menu } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDownload } from '../formats/download';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import type { Dates } from './exams';

const useTexts = defineTexts({
  print: ['Print', 'Drucken'],
  rooms: ['Exams and rooms', 'Prüfungen und Räume'],
  seats: ['Seat lists', 'Sitzlisten'],
  invigilation: ['Invigilation plan', 'Plan der Prüfungsaufsicht'],
});

export function PrintMenu({ dates }: { dates: Dates }): ReactNode {
  const t = useTexts();
  const { may } = useMembership();
  const downloads = {
    rooms: useDownload('/print/exams/rooms'),
    seats: useDownload('/print/exams/seats'),
    invigilation: useDownload('/print/exams/invigilation'),
  };
  const lists = (['rooms', 'seats', 'invigilation'] as const).filter(
    (list) => list !== 'seats' || may('pupils.read'),
  );
  const onError = ({ message }: Error): void => void notifications.show({ color: 'red', message });
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button
          size="xs"
          variant="default"
          leftSection={<IconPrinter size={14} />}
          loading={lists.some((list) => downloads[list].isPending)}
        >
          {t('print')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {lists.map((list) => (
          <Menu.Item key={list} onClick={() => downloads[list].mutate({ query: dates }, { onError })}>
            {t(list)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
