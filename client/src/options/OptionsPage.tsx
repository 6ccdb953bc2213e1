import type { ComponentType, ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { PageTabs, type PageTab } from '../ui/PageTabs';
import { Bands } from './Bands';
import { Blocks } from './Blocks';
import { BoardView } from './BoardView';
import { ChoiceRules } from './ChoiceRules';
import { Courses } from './Courses';
import { InYear } from './InYear';
import { Pupils } from './Pupils';
import { PupilTimetable } from './PupilTimetable';
import { Seats } from './Seats';
import { Unmet } from './Unmet';
import type { OnBoard } from './year';

const useTexts = defineTexts({
  pupils: ['Pupils', 'Lernende'],
  rules: ['Rules', 'Regeln'],
  courses: ['Courses', 'Kurse'],
  blocks: ['Blocks', 'Schienen'],
  board: ['Board', 'Blockung'],
  seats: ['Seats', 'Zuteilung'],
  unmet: ['Choose again', 'Umwahl'],
  timetable: ['Timetables', 'Stundenpläne'],
  bands: ['Bands', 'Bänder'],
});

export default function OptionsPage(): ReactNode {
  const t = useTexts();
  const tab = (name: Parameters<typeof t>[0], content: ReactNode): PageTab => ({
    name,
    label: t(name),
    content,
  });
  const inYear = (View: ComponentType<OnBoard>): ReactNode => <InYear View={View} />;
  const tabs = [
    tab('pupils', <Pupils />),
    tab('rules', inYear(ChoiceRules)),
    tab('courses', inYear(Courses)),
    tab('blocks', inYear(Blocks)),
    tab('board', inYear(BoardView)),
    tab('seats', inYear(Seats)),
    tab('unmet', inYear(Unmet)),
    tab('timetable', <PupilTimetable />),
    tab('bands', <Bands />),
  ];
  return <PageTabs tabs={tabs} />;
}
