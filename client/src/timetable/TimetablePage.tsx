import { Group, Stack } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { PageTitle } from '../ui/PageTitle';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { FirstSteps } from './FirstSteps';
import { COURSE_KINDS } from './lessons';
import { AwaitedHandovers } from './setup/Handovers';
import { Versions } from './Versions';
import { Workspace } from './Workspace';

const useTexts = defineTexts({
  unpublished: ['No timetable has been published yet.', 'Es ist noch kein Stundenplan veröffentlicht.'],
});

export default function TimetablePage(): ReactNode {
  const t = useTexts();
  const { may } = useMembership();
  const [address, go] = useAddress();
  const timetables = useRead('/timetables', {}, { watch: ['timetable', 'publication'], keep: true });
  const courses = useRead('/courses', {}, { watch: COURSE_KINDS, keep: true });
  const all = timetables.data ?? [];
  const asked = address('version');
  const current = all.find(({ id }) => id === asked) ?? all.find(({ inForce }) => inForce) ?? all[0];
  // Written down, so that a colleague's new draft does not take the place of the one being edited.
  useEffect(() => {
    if (!asked && current) go({ version: current.id });
  });
  const handovers = courses.data?.handovers ?? [];
  return (
    <Stack gap="sm">
      <Group gap="sm">
        <PageTitle />
        {current && (
          <Versions
            timetables={all}
            current={current}
            handovers={handovers}
            onChoose={(version) => go({ version })}
          />
        )}
      </Group>
      <AwaitedHandovers handovers={handovers} />
      <Loaded query={timetables}>
        {() =>
          current ? (
            <Loaded query={courses}>
              {(data) => <Workspace key={current.id} timetable={current} courses={data} />}
            </Loaded>
          ) : may('school.import') ? (
            <FirstSteps hasCourses={!!courses.data?.courses.length} />
          ) : (
            <Empty>{t('unpublished')}</Empty>
          )
        }
      </Loaded>
    </Stack>
  );
}
