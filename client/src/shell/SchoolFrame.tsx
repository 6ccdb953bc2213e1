import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { IN_A_PLAN } from '../../../src/access/domain/permissions';
import { isPlan, schoolOf } from '../../../src/events/domain/plans';
import { useRead } from '../api/hooks';
import { Refusals } from '../live/Refusals';
import { LinkContext, SchoolLink } from '../live/school-link';
import { SCHOOL_KINDS, SchoolContext } from '../school/school';
import { Loaded } from '../ui/Loaded';
import { Layout } from './Layout';
import { MembershipContext, useMembership, useSession } from './membership';

/** Gives the pages of a school their membership, their live link and the school's master data. */
export function SchoolFrame(): ReactNode {
  const { schoolId = '' } = useParams();
  const { schools, actor } = useSession();
  const own = schools.find(({ id }) => id === schoolOf(schoolId));
  const membership = useMemo(
    () =>
      own && isPlan(schoolId)
        ? { ...own, id: schoolId, permissions: own.permissions.filter((each) => IN_A_PLAN.includes(each)) }
        : own,
    [own, schoolId],
  );
  if (!membership) return <Navigate replace to="/schools" />;
  return (
    <MembershipContext key={`${actor}/${schoolId}`} value={membership}>
      <Linked />
    </MembershipContext>
  );
}

function Linked(): ReactNode {
  const { id, permissions } = useMembership();
  const { actor } = useSession();
  const [link] = useState(() => new SchoolLink(id, actor));
  useEffect(() => link.open(permissions), [link, permissions]);
  // Read again each minute, so that `today` turns over in a page that stays open.
  const school = useRead('', {}, { watch: SCHOOL_KINDS, keep: true, everyMs: 60_000 });
  return (
    <LinkContext value={link}>
      <Loaded query={school}>
        {(data) => (
          <SchoolContext value={data}>
            <Refusals />
            <Layout />
          </SchoolContext>
        )}
      </Loaded>
    </LinkContext>
  );
}
