import { NavLink, Text } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { NavLink as RouterLink, useLocation } from 'react-router';
import { useLanguage } from '../i18n/language';
import { useMembership } from './membership';
import { PAGE_GROUPS, type Page } from './page';

/** A menu as short as a teacher's starts unfolded. */
const FEW_PAGES = 12;

/** The daily pages always show. Rarer work is folded away, unless one is at it or has unfolded it. */
export function Navigation({ pages, onGo }: { pages: Page[]; onGo: () => void }): ReactNode {
  const language = useLanguage();
  const { pathTo } = useMembership();
  const { pathname } = useLocation();
  const [unfolded, setUnfolded] = useLocalStorage<Record<string, boolean>>({
    key: 'belfry-menu',
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  return Object.entries(PAGE_GROUPS).map(([name, heading]) => {
    const own = pages.filter(({ group }) => group === name);
    const links = own.map(({ path, title, icon: Icon }) => (
      <NavLink
        key={path}
        component={RouterLink}
        to={pathTo(path)}
        label={title[language]}
        leftSection={<Icon size={18} />}
        py={5}
        onClick={onGo}
      />
    ));
    if (!heading || own.length === 0) return links;
    const isAtIt = own.some(({ path }) => `${pathname}/`.startsWith(`${pathTo(path)}/`));
    const opened = isAtIt || (unfolded[name] ?? pages.length <= FEW_PAGES);
    return (
      <NavLink
        key={name}
        component="button"
        label={
          <Text size="xs" c="dimmed" fw={600}>
            {heading[language]}
          </Text>
        }
        mt={6}
        py={5}
        childrenOffset={0}
        opened={opened}
        aria-expanded={opened}
        onChange={(wanted) => setUnfolded({ ...unfolded, [name]: wanted })}
      >
        {links}
      </NavLink>
    );
  });
}
