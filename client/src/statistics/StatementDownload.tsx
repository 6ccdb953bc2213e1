import { Button, Menu } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDownload } from '../formats/download';
import { defineTexts } from '../i18n/texts';

const FORMATS = [
  ['pdf', 'PDF'],
  ['xlsx', 'Excel (xlsx)'],
  ['csv', 'CSV'],
] as const;

const useTexts = defineTexts({
  statement: ['Statement', 'Abrechnung'],
  failed: ['The statement could not be fetched.', 'Die Abrechnung konnte nicht geladen werden.'],
});

export function StatementDownload({ month, teacherId }: { month: string; teacherId?: string }): ReactNode {
  const t = useTexts();
  const download = useDownload('/overtime/{month}/statement');
  const onError = (): void => void notifications.show({ color: 'red', message: t('failed') });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          variant="default"
          size="xs"
          loading={download.isPending}
          leftSection={<IconDownload size={14} />}
        >
          {t('statement')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {FORMATS.map(([format, label]) => (
          <Menu.Item
            key={format}
            onClick={() => download.mutate({ path: { month }, query: { format, teacherId } }, { onError })}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
