import { Progress, Stack, Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';

const TICK_MS = 250;

/** Shows how much of its time a search has used. `label` says what is being looked for. */
export function Searching({ label, seconds }: { label: string; seconds: number }): ReactNode {
  const [ms, setMs] = useState(0);
  useInterval(() => setMs((before) => before + TICK_MS), TICK_MS, { autoInvoke: true });
  return (
    <Stack gap={4} flex={1}>
      <Text size="sm">{label}…</Text>
      <Progress animated aria-label={label} value={Math.min(100, Math.round(ms / seconds / 10))} />
    </Stack>
  );
}
