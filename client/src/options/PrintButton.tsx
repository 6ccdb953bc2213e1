import { notifications } from '@mantine/notifications';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Input } from '../api/types';
import { useDownload } from '../formats/download';
import { BusyButton } from '../ui/BusyButton';

interface Props<Route extends string> {
  label: string;
  route: Route;
  query: Input<'get', Route>['query'];
}

/** Saves a PDF. */
export function PrintButton<Route extends '/print/pupils' | '/print/options'>({
  label,
  route,
  query,
}: Props<Route>): ReactNode {
  const { mutate, isPending } = useDownload<Route>(route);
  const onError = ({ message }: Error): string => notifications.show({ color: 'red', message });
  return (
    <BusyButton
      size="xs"
      variant="default"
      leftSection={<IconPrinter size={14} />}
      loading={isPending}
      onClick={() => mutate({ query } as Input<'get', Route>, { onError })}
    >
      {label}
    </BusyButton>
  );
}
