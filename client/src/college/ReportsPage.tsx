import { lazy, Suspense, type ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { Loading } from '../ui/Loaded';
import { OnceSetUp } from '../ui/OnceSetUp';
import { PageTabs } from '../ui/PageTabs';
import { Pay } from './Pay';
import { Cohorts, Lecturers, Lessons, Subjects } from './Reports';
import { Terms } from './Terms';

const Occupancy = lazy(() => import('./Occupancy'));

const useTexts = defineTexts({
  lecturers: ['Hours by teacher', 'Stunden je Lehrkraft'],
  pay: ['Pay', 'Honorare'],
  subjects: ['Target and actual', 'Soll und Ist'],
  cohorts: ['Two cohorts', 'Zwei Jahrgänge'],
  occupancy: ['Occupancy', 'Belegung'],
  lessons: ['Own report', 'Eigener Bericht'],
  terms: ['Rates and targets', 'Sätze und Soll'],
});

const CONTENTS = {
  lecturers: <Lecturers />,
  pay: <Pay />,
  subjects: <Subjects />,
  cohorts: <Cohorts />,
  occupancy: (
    <Suspense fallback={<Loading />}>
      <Occupancy />
    </Suspense>
  ),
  lessons: <Lessons />,
  terms: <Terms />,
};

export default function ReportsPage(): ReactNode {
  const t = useTexts();
  const names = Object.keys(CONTENTS) as (keyof typeof CONTENTS)[];
  return (
    <OnceSetUp>
      <PageTabs tabs={names.map((name) => ({ name, label: t(name), content: CONTENTS[name] }))} />
    </OnceSetUp>
  );
}
