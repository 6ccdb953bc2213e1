import { Button } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconPrinter } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { schoolUrl } from '../api/http';
import type { Input } from '../api/types';
import { fetchFile, save } from '../publishing/print/download';
import { useMembership } from '../shell/membership';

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
  const { id } = useMembership();
  const { mutate, isPending } = useMutation({
    mutationFn: () => fetchFile(schoolUrl(id, route, { query })),
    onSuccess: save,
    onError: ({ message }) => notifications.show({ color: 'red', message }),
  });
  return (
    <Button
      size="xs"
      variant="default"
      leftSection={<IconPrinter size={14} />}
      loading={isPending}
      onClick={() => mutate()}
    >
      {label}
    </Button>
  );
}
