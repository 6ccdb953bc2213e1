import { useMemo } from 'react';
import { isPlan } from '../../../src/events/domain/plans';
import { useMembership } from './membership';
import { PAGE_GROUPS, type Page } from './page';
import { firstSteps, PAGES } from './pages';
import { useStarting } from './starting';

/**
 * The pages that the user may see, in the menu's order. Their home is the first, but a teacher's is their own plan.
 * It is null until it is known whether the school is just starting, which puts the first steps on top.
 */
export function useMenu(): { pages: Page[]; home: string | null } {
  const { id, permissions, role } = useMembership();
  const { starting } = useStarting();
  const pages = useMemo(() => {
    const all = [{ ...firstSteps, group: starting ? 'daily' : firstSteps.group }, ...PAGES] satisfies Page[];
    // A plan for next year publishes nothing, and has its school's name.
    const idle = isPlan(id) ? [firstSteps.path, 'my-plan', 'settings'] : [];
    return Object.keys(PAGE_GROUPS).flatMap((name) =>
      all.filter(
        ({ group, needs, path }) => group === name && permissions.includes(needs) && !idle.includes(path),
      ),
    );
  }, [id, permissions, starting]);
  return { pages, home: role === 'teacher' ? 'my-plan' : starting === null ? null : pages[0]!.path };
}
