import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { PageTitle } from '../ui/PageTitle';
import { Members } from './Members';
import { Rights } from './Rights';
import { Tokens } from './Tokens';

export default function AccessPage(): ReactNode {
  return (
    <Stack maw={980}>
      <PageTitle />
      <Members />
      <Tokens />
      <Rights />
    </Stack>
  );
}
