import { AppShell, Burger, Group, Image, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { UndoButtons } from '../history/UndoButtons';
import { defineTexts } from '../i18n/texts';
import { ConnectionStatus } from '../live/ConnectionStatus';
import { useSchool } from '../school/school';
import classes from './frame.module.css';
import { useMembership } from './membership';
import type { Page } from './page';
import { Search } from './Search';
import { UserMenu } from './UserMenu';

const useTexts = defineTexts({ menu: ['Menu', 'Menü'] });

interface Props {
  pages: Page[];
  menuOpened: boolean;
  onMenu: () => void;
}

export function Header({ pages, menuOpened, onMenu }: Props): ReactNode {
  const t = useTexts();
  const { name } = useSchool();
  const { may } = useMembership();
  return (
    <AppShell.Header className={classes['header']}>
      <Group h="100%" px="xs" gap={6} wrap="nowrap">
        <Burger
          opened={menuOpened}
          onClick={onMenu}
          hiddenFrom="md"
          size="sm"
          aria-label={t('menu')}
          aria-expanded={menuOpened}
        />
        <Image src="/favicon.svg" alt="Belfry" w={26} h={26} mr={4} visibleFrom="sm" />
        <Text fw={600} truncate flex={1}>
          {name}
        </Text>
        <Search pages={pages} />
        {may('history.revert') && <UndoButtons />}
        <ConnectionStatus />
        <UserMenu />
      </Group>
    </AppShell.Header>
  );
}
