import { IconFlag } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import { accessPages } from '../access/pages';
import { formatsPages } from '../formats/pages';
import { historyPages } from '../history/pages';
import { publishingPages } from '../publishing/pages';
import { schoolPages } from '../school/pages';
import { statisticsPages } from '../statistics/pages';
import { substitutionPages } from '../substitution/pages';
import { timetablePages } from '../timetable/pages';
import { bookingsPages } from '../bookings/pages';
import { dutiesPages } from '../duties/pages';
import { optionsPages } from '../options/pages';
import { examsPages } from '../exams/pages';
import { meetingsPages } from '../meetings/pages';
import { staffingPages } from '../staffing/pages';
import { collegePages } from '../college/pages';
import { semesterPages } from '../semester/pages';
import { rolloverPages } from '../rollover/pages';
import type { Page } from './page';

export const firstSteps: Page = {
  path: 'start',
  title: text('First steps', 'Erste Schritte'),
  icon: IconFlag,
  group: 'setUp',
  needs: 'school.edit',
  Component: lazy(() => import('./FirstStepsPage')),
};

/** The features' pages. Within each part of the menu, they stand in this order. */
export const PAGES: Page[] = [
  ...substitutionPages,
  ...timetablePages,
  ...publishingPages,
  ...statisticsPages,
  ...examsPages,
  ...dutiesPages,
  ...meetingsPages,
  ...bookingsPages,
  ...staffingPages,
  ...optionsPages,
  ...semesterPages,
  ...collegePages,
  ...historyPages,
  ...schoolPages,
  ...rolloverPages,
  ...formatsPages,
  ...accessPages,
];
