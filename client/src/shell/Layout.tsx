import { AppShell, Burger, Group, NavLink, ScrollArea, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconDeviceTv } from '@tabler/icons-react';
import { Suspense, useMemo, type ReactNode } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { UndoButtons } from '../history/UndoButtons';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { ConnectionStatus } from '../live/ConnectionStatus';
import { useSchool } from '../school/school';
import { Loading } from '../ui/Loaded';
import { TitleContext } from '../ui/PageTitle';
import { Navigation } from './Navigation';
import { useMembership } from './membership';
import { PageBoundary } from './PageBoundary';
import { PAGE_GROUPS } from './page';
import { PAGES } from './pages';
import { Search } from './Search';
import { UserMenu } from './UserMenu';

const useTexts = defineTexts({ menu: ['Menu', 'Menü'], display: ['Staff-room display', 'Aushang'] });

export function Layout(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const school = useSchool();
  const { may, pathTo, permissions, role } = useMembership();
  const [opened, menu] = useDisclosure();
  const pages = useMemo(
    () =>
      Object.keys(PAGE_GROUPS).flatMap((name) =>
        PAGES.filter(({ group, needs }) => group === name && permissions.includes(needs)),
      ),
    [permissions],
  );
  return (
    <AppShell
      header={{ height: 48 }}
      navbar={{ width: 184, breakpoint: 'md', collapsed: { mobile: !opened } }}
      padding="md"
    >
      <AppShell.Header>
        <Group h="100%" px="sm" gap="xs" wrap="nowrap">
          <Burger opened={opened} onClick={menu.toggle} hiddenFrom="md" size="sm" aria-label={t('menu')} />
          <img src="/favicon.svg" alt="Belfry" width={26} height={26} />
          <Text fw={600} truncate flex={1}>
            {school.name}
          </Text>
          <Search pages={pages} />
          {may('history.revert') && <UndoButtons />}
          <ConnectionStatus />
          <UserMenu />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar>
        <AppShell.Section grow component={ScrollArea} p={6}>
          <Navigation pages={pages} onGo={menu.close} />
        </AppShell.Section>
        <NavLink
          href={`/display?school=${school.id}`}
          target="_blank"
          label={t('display')}
          leftSection={<IconDeviceTv size={18} />}
        />
      </AppShell.Navbar>
      <AppShell.Main bg="gray.0">
        <Routes>
          {pages.map(({ path, title, Component }) => (
            <Route
              key={path}
              path={`${path}/*`}
              element={
                <PageBoundary key={path}>
                  <title>{`${title[language]} · ${school.name}`}</title>
                  <Suspense fallback={<Loading />}>
                    <TitleContext value={title[language]}>
                      <Component />
                    </TitleContext>
                  </Suspense>
                </PageBoundary>
              }
            />
          ))}
          <Route
            path="*"
            element={<Navigate replace to={pathTo(role === 'teacher' ? 'my-plan' : pages[0]!.path)} />}
          />
        </Routes>
      </AppShell.Main>
    </AppShell>
  );
}
