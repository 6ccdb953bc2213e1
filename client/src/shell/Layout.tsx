import { AppShell, Button, NavLink, ScrollArea } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconDeviceTv } from '@tabler/icons-react';
import { Suspense, useEffect, useRef, type ReactNode, type RefObject } from 'react';
import { Navigate, NavigationType, Route, Routes, useLocation, useNavigationType } from 'react-router';
import { isPlan } from '../../../src/events/domain/plans';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { PlanBanner } from '../rollover/PlanBanner';
import { useSchool } from '../school/school';
import { standsIn } from '../ui/focus';
import { Loading } from '../ui/Loaded';
import { TitleContext } from '../ui/PageTitle';
import classes from './frame.module.css';
import { Header } from './Header';
import { useMembership } from './membership';
import { useMenu } from './menu';
import { Navigation } from './Navigation';
import { PageBoundary } from './PageBoundary';

const useTexts = defineTexts({
  skip: ['Skip to the page', 'Zum Inhalt springen'],
  display: ['Open the display', 'Aushang öffnen'],
});

/** After following a link, the keyboard and screen readers go on from the top of the page that it led to. */
function useFocusOnArrival(): RefObject<HTMLElement | null> {
  const main = useRef<HTMLElement>(null);
  const { key } = useLocation();
  const followed = useNavigationType() === NavigationType.Push;
  useEffect(() => {
    const focused = document.activeElement;
    if (!followed || (main.current?.contains(focused) && !standsIn(focused))) return;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [key, followed]);
  return main;
}

export function Layout(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const school = useSchool();
  const { pathTo } = useMembership();
  const [opened, menu] = useDisclosure();
  const { pages, home } = useMenu();
  const main = useFocusOnArrival();
  return (
    <AppShell
      header={{ height: 48 }}
      navbar={{ width: 196, breakpoint: 'md', collapsed: { mobile: !opened } }}
      padding={{ base: 'xs', sm: 'md' }}
    >
      <Button className={classes['skip']} size="xs" onClick={() => main.current?.focus()}>
        {t('skip')}
      </Button>
      <Header pages={pages} menuOpened={opened} onMenu={menu.toggle} />
      <AppShell.Navbar className={classes['menu']} mod={{ opened }}>
        <AppShell.Section grow component={ScrollArea} p={6}>
          <Navigation pages={pages} onGo={menu.close} />
        </AppShell.Section>
        {!isPlan(school.id) && (
          <NavLink
            href={`/display?school=${school.id}`}
            target="_blank"
            label={t('display')}
            leftSection={<IconDeviceTv size={18} />}
            px={18}
          />
        )}
      </AppShell.Navbar>
      <AppShell.Main ref={main} tabIndex={-1} className={classes['main']} bg="gray.0">
        {isPlan(school.id) && <PlanBanner />}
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
          <Route path="*" element={home ? <Navigate replace to={pathTo(home)} /> : <Loading />} />
        </Routes>
      </AppShell.Main>
    </AppShell>
  );
}
