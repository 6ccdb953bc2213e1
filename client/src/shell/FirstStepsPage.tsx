import { Anchor, Box, Button, Group, Paper, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { COURSE_KINDS } from '../timetable/lessons';
import { Loading } from '../ui/Loaded';
import { PageTitle } from '../ui/PageTitle';
import { useMembership, type Permission } from './membership';
import { useStarting } from './starting';

const useTexts = defineTexts({
  progress: [
    '{{done}} of {{all}} steps are done. Everything can be changed later.',
    '{{done}} von {{all}} Schritten sind erledigt. Alles lässt sich später ändern.',
  ],
  done: ['done', 'erledigt'],
  skip: [
    'Leave the first steps, and open on Cover from now on',
    'Erste Schritte verlassen und künftig mit Vertretung beginnen',
  ],
  data: ['Bring in the school’s data', 'Stammdaten anlegen'],
  dataAbout: [
    'Bells, teachers, classes and courses: from Untis, aSc, FET or a spreadsheet, or typed in.',
    'Zeitraster, Lehrkräfte, Klassen und Unterricht: aus Untis, aSc, FET oder einer Tabelle, oder von Hand.',
  ],
  import: ['Import a file', 'Datei importieren'],
  byHand: ['Enter by hand', 'Von Hand eingeben'],
  year: ['Set the school year', 'Schuljahr festlegen'],
  yearAbout: [
    'Its first and last day, holidays and A/B weeks.',
    'Erster und letzter Tag, Ferien und A/B-Wochen.',
  ],
  yearGo: ['Year and holidays', 'Schuljahr und Ferien'],
  staff: ['Give every course a teacher', 'Allen Unterricht besetzen'],
  staffAbout: ['By hand, or from a proposal.', 'Von Hand oder nach einem Vorschlag.'],
  staffGo: ['Who teaches what', 'Wer unterrichtet was'],
  plan: ['Place the lessons', 'Stunden verplanen'],
  planAbout: [
    'Say what the timetable must respect, and let the solver do the rest.',
    'Festlegen, was der Stundenplan einhalten muss; den Rest übernimmt die Automatik.',
  ],
  solver: ['Open the solver', 'Automatik öffnen'],
  rules: ['Set rules', 'Regeln festlegen'],
  pay: ['Say how overtime is paid', 'Vergütung der Mehrarbeit regeln'],
  payAbout: ['Until you do, every period counts.', 'Bis dahin zählt jede Stunde.'],
  payGo: ['Choose a policy', 'Regelung wählen'],
  people: ['Invite your colleagues', 'Kollegium einladen'],
  peopleAbout: [
    'Planners work beside you. Teachers get their own plan on their phones.',
    'Die Planung arbeitet gleichzeitig mit. Lehrkräfte sehen ihren Plan auf dem Handy.',
  ],
  peopleGo: ['Invite people', 'Personen einladen'],
  publish: ['Publish the timetable', 'Stundenplan veröffentlichen'],
  publishAbout: [
    'Teachers and displays then see it, and each day begins under Cover.',
    'Dann sehen ihn Lehrkräfte und Aushänge, und jeder Tag beginnt unter Vertretung.',
  ],
  publishGo: ['Go to the timetable', 'Zum Stundenplan'],
});

const STEPS = [
  { name: 'data', needs: 'school.import', ways: { import: 'import', byHand: 'data' } },
  { name: 'year', needs: 'school.edit', ways: { yearGo: 'data?tab=year' } },
  { name: 'staff', needs: 'staffing.edit', ways: { staffGo: 'staffing' } },
  { name: 'plan', needs: 'solver.run', ways: { solver: 'timetable?panel=solver', rules: 'rules' } },
  { name: 'pay', needs: 'overtime.edit', ways: { payGo: 'overtime?tab=rules' } },
  { name: 'people', needs: 'access.manage', ways: { peopleGo: 'access' } },
  { name: 'publish', needs: 'timetable.edit', ways: { publishGo: 'timetable' } },
] as const satisfies { name: string; needs: Permission; ways: object }[];

type Step = (typeof STEPS)[number];

/** Read from the school itself, so that a step counts whoever took it, and however. Null while loading. */
function useDone(): Record<Step['name'], boolean> | null {
  const { year } = useSchool();
  const { may } = useMembership();
  const { timetables } = useStarting();
  const timetableId = timetables?.[0]?.id;
  const courses = useRead('/courses', {}, { watch: COURSE_KINDS });
  const faults = useRead('/timetables/{timetableId}/faults', timetableId ? { path: { timetableId } } : null);
  const ledger = useRead('/ledger', {}, { watch: ['overtimepolicy'] });
  const members = useRead('/members', may('access.manage') ? {} : null, { watch: [] });
  if (!timetables || [courses, faults, ledger, members].some(({ isLoading }) => isLoading)) return null;

  const data = !!courses.data?.courses.length;
  const publish = timetables.some(({ published }) => published);
  return {
    data,
    year: year !== null,
    staff: data && courses.data!.courses.every(({ teacherIds }) => teacherIds.length > 0),
    plan: publish || (data && faults.data?.unplaced === 0),
    pay: !!ledger.data?.policies.length,
    people: (members.data?.length ?? 0) > 0,
    publish,
  };
}

export default function FirstStepsPage(): ReactNode {
  const t = useTexts();
  const { may, pathTo } = useMembership();
  const { starting, skip } = useStarting();
  const done = useDone();
  if (!done) return <Loading />;
  const steps = STEPS.filter(({ needs }) => may(needs));
  const open = steps.filter(({ name }) => !done[name]);
  return (
    <Stack maw={900} gap="xs">
      <PageTitle />
      <Text size="sm" role="status">
        {t('progress', { done: steps.length - open.length, all: steps.length })}
      </Text>
      <Stack component="ol" gap={6} m={0} p={0}>
        {steps.map((step, index) => (
          <StepItem
            key={step.name}
            step={step}
            number={index + 1}
            done={done[step.name]}
            next={step === open[0]}
          />
        ))}
      </Stack>
      {starting && (
        <Anchor component={Link} to={pathTo('cover')} size="sm" onClick={skip}>
          {t('skip')}
        </Anchor>
      )}
    </Stack>
  );
}

interface StepProps {
  step: Step;
  number: number;
  done: boolean;
  /** It is the first that is not done. */
  next: boolean;
}

function StepItem({ step: { name, ways }, number, done, next }: StepProps): ReactNode {
  const t = useTexts();
  const { pathTo } = useMembership();
  return (
    <Paper component="li" display="block" withBorder p="sm" aria-current={next && 'step'}>
      <Group gap="sm">
        <ThemeIcon
          radius="xl"
          variant={done || next ? 'filled' : 'default'}
          color={done ? 'teal' : undefined}
        >
          {done ? <IconCheck size={18} role="img" aria-label={t('done')} /> : number}
        </ThemeIcon>
        <Box flex="1 1 240px">
          <Title order={2} size="h5">
            {t(name)}
          </Title>
          <Text size="sm" c="dimmed">
            {t(`${name}About`)}
          </Text>
        </Box>
        {Object.entries(ways).map(([way, page], index) => (
          <Button
            key={way}
            component={Link}
            to={pathTo(page)}
            size="xs"
            variant={next && index === 0 ? 'filled' : 'default'}
          >
            {t(way as keyof typeof ways)}
          </Button>
        ))}
      </Group>
    </Paper>
  );
}
