import { Alert, Anchor, Button, Group, Stack, Text, Title } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useRead } from '../../api/hooks';
import { defineTexts } from '../../i18n/texts';
import { GridEditor, type GridDraft } from '../../school/GridEditor';
import { Holidays } from '../../school/Holidays';
import { RotationSettings } from '../../school/RotationSettings';
import { useSchool } from '../../school/school';
import { SchoolYear } from '../../school/SchoolYear';
import { BuildingTable, GroupTable, RoomTable, SubjectTable, TeacherTable } from '../../school/Tables';
import { useTableEdit } from '../../school/tables/edits';
import { useMembership } from '../../shell/membership';
import { useAddress } from '../../ui/address';
import { Loaded } from '../../ui/Loaded';
import { PageTabs } from '../../ui/PageTabs';
import { COURSE_KINDS } from '../lessons';
import { Courses } from './Courses';
import { AwaitedHandovers, HandoverButton } from './Handovers';

const STEPS = ['grid', 'year', 'subjects', 'rooms', 'teachers', 'groups', 'courses'] as const;
type Step = (typeof STEPS)[number];

const useTexts = defineTexts({
  grid: ['Grid and bells', 'Zeitraster'],
  gridAbout: [
    'When is there school? Check the days and bells, and save them.',
    'Wann ist Unterricht? Tage und Zeiten prüfen und speichern.',
  ],
  year: ['Year', 'Schuljahr'],
  yearAbout: [
    'Holidays and A/B weeks. You can come back to these later.',
    'Ferien und A/B-Wochen. Das lässt sich auch später nachtragen.',
  ],
  subjects: ['Subjects', 'Fächer'],
  subjectsAbout: [
    "A subject's rooms apply to all its courses, before those of the class.",
    'Die Räume eines Fachs gelten für all seinen Unterricht, vor denen der Klasse.',
  ],
  rooms: ['Rooms', 'Räume'],
  roomsAbout: [
    'Only needed if Belfry is to plan rooms. A type, such as "lab", can be wished for as a whole.',
    'Nur nötig, wenn Belfry Räume planen soll. Eine Art wie „Labor“ lässt sich als Ganzes wünschen.',
  ],
  teachers: ['Teachers', 'Lehrkräfte'],
  teachersAbout: [
    'When they can teach is painted under Rules.',
    'Wann sie unterrichten können, wird unter Regeln eingetragen.',
  ],
  groups: ['Classes', 'Klassen'],
  groupsAbout: [
    'Divide classes whose pupils are taught apart, such as for languages.',
    'Klassen teilen, deren Lernende getrennt Unterricht haben, etwa in Sprachen.',
  ],
  courses: ['Courses', 'Unterricht'],
  coursesAbout: [
    'Who teaches what to whom. Separate several codes with commas.',
    'Wer unterrichtet wen worin? Mehrere Kürzel mit Komma trennen.',
  ],
  next: ['Next: {{step}}', 'Weiter: {{step}}'],
  rules: ['Rules', 'Regeln'],
  buildingsTitle: ['Buildings', 'Gebäude'],
  buildings: ['The school has several buildings', 'Die Schule hat mehrere Gebäude'],
  travel: [
    'Travel times count only once a rule asks for them.',
    'Wegezeiten zählen erst, wenn eine Regel sie verlangt.',
  ],
  addTravel: ['Add it for all teachers and classes', 'Für alle Lehrkräfte und Klassen anlegen'],
});

/** All of a school's data, in the order in which a new school enters it. It opens at the first step that is missing. */
export default function DataPage(): ReactNode {
  const t = useTexts();
  const school = useSchool();
  const [address, go] = useAddress();
  // Kept here, so that changes that are not saved yet outlast a look at another step.
  const [gridDraft, setGridDraft] = useState<GridDraft | null>(null);
  const courses = useRead('/courses', {}, { watch: COURSE_KINDS, keep: true });
  const done: Record<Step, boolean> = {
    grid: school.grid.periods.length > 0,
    year: school.year !== null || school.holidays.length > 0 || school.rotation.length > 1,
    subjects: school.subjects.length > 0,
    rooms: school.rooms.length > 0,
    teachers: school.teachers.length > 0,
    groups: school.groups.length > 0,
    courses: !!courses.data?.courses.length,
  };
  const asked = STEPS.some((step) => step === address('tab'));
  const missing = STEPS.find((step) => step !== 'year' && step !== 'rooms' && !done[step]) ?? 'courses';
  useEffect(() => {
    if (!asked) go({ tab: missing });
  });
  if (!asked) return null;

  const content: Record<Step, ReactNode> = {
    grid: <GridEditor draft={gridDraft} setDraft={setGridDraft} />,
    year: (
      <Stack maw={820}>
        <SchoolYear />
        <Holidays />
        <RotationSettings />
      </Stack>
    ),
    subjects: <SubjectTable />,
    rooms: <RoomsAndBuildings />,
    teachers: (
      <>
        <AwaitedHandovers handovers={courses.data?.handovers ?? []} />
        <TeacherTable
          actions={([first]) =>
            done.courses && <HandoverButton courses={courses.data!.courses} leaverId={first?.id} />
          }
        />
      </>
    ),
    groups: <GroupTable />,
    courses: <Loaded query={courses}>{(data) => <Courses data={data} />}</Loaded>,
  };

  return (
    <PageTabs
      tabs={STEPS.map((step) => ({
        name: step,
        label: done[step] ? `${t(step)} ✓` : t(step),
        content: (
          <Stack key={step} gap="xs">
            <StepLine step={step} finished={step !== 'grid' || (done.grid && !gridDraft)} />
            {content[step]}
          </Stack>
        ),
      }))}
    />
  );
}

/** Says what a step is for, and leads on once it is `finished`. */
function StepLine({ step, finished }: { step: Step; finished: boolean }): ReactNode {
  const t = useTexts();
  const { pathTo } = useMembership();
  const [, go] = useAddress();
  const next = STEPS[STEPS.indexOf(step) + 1];
  const button = {
    size: 'xs',
    variant: 'light',
    flex: 'none',
    children: t('next', { step: t(next ?? 'rules') }),
  };
  return (
    <Group justify="space-between" wrap="nowrap">
      <Text size="sm">{t(`${step}About`)}</Text>
      {next ? (
        <Button {...button} disabled={!finished} onClick={() => go({ tab: next })} />
      ) : (
        <Button {...button} component={Link} to={pathTo('rules')} />
      )}
    </Group>
  );
}

function RoomsAndBuildings(): ReactNode {
  const t = useTexts();
  const edit = useTableEdit('rules');
  const { buildings } = useSchool();
  const [asked, setAsked] = useState(false);
  const travels = buildings.some(({ travel }) => travel.length > 0);
  const inForce = useRead('/rules/summary', travels ? {} : null, { watch: ['rule'] }).data;
  const add = ['teachers', 'groups'].map((type) => ({ kind: 'travel-time', whom: { type, ids: null } }));
  return (
    <Stack align="stretch">
      <RoomTable />
      {asked || buildings.length > 0 ? (
        <>
          <Title order={2} size="h5">
            {t('buildingsTitle')}
          </Title>
          <BuildingTable />
        </>
      ) : (
        <Anchor component="button" size="sm" ta="start" onClick={() => setAsked(true)}>
          {t('buildings')}
        </Anchor>
      )}
      {inForce?.every(({ kind }) => kind !== 'travel-time') && (
        <Alert color="yellow" py="xs">
          {t('travel')}{' '}
          <Anchor component="button" size="sm" onClick={() => void edit(t('addTravel'), { add })}>
            {t('addTravel')}
          </Anchor>
        </Alert>
      )}
    </Stack>
  );
}
