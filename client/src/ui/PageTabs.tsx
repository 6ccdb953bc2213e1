import { Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { PageTitle } from './PageTitle';
import { useAddress } from './address';

export interface PageTab {
  name: string;
  label: string;
  content: ReactNode;
}

/** A page of several tabs. The open one is kept in the address, and only it is rendered. */
export function PageTabs({ tabs, maw }: { tabs: PageTab[]; maw?: number }): ReactNode {
  const [address, go] = useAddress();
  const open = tabs.find(({ name }) => name === address('tab')) ?? tabs[0]!;
  return (
    <Stack maw={maw} gap="xs">
      <PageTitle />
      <Tabs value={open.name} onChange={(tab) => go({ tab })}>
        <Tabs.List>
          {tabs.map(({ name, label }) => (
            <Tabs.Tab key={name} value={name}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={open.name} pt="sm">
          {open.content}
        </Tabs.Panel>
      </Tabs>
    </Stack>
  );
}
