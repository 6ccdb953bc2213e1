import type { Form } from '../builder.js';
import { buildingForms } from './buildings.js';
import { clashForms } from './clashes.js';
import { coverForms } from './cover-capacity.js';
import { dayShapeForms } from './day-shapes.js';
import { dividedClassForms } from './divided-classes.js';
import { gapForms } from './gaps.js';
import { groupedForm } from './grouped.js';
import { maxLessonsDailyForm } from './max-lessons-daily.js';
import { pairForms } from './pairs.js';
import { periodsAtForms } from './periods-at.js';
import { roomForms } from './rooms.js';
import { sharedRoomForms } from './shared-rooms.js';
import { simultaneousForms } from './simultaneous.js';
import { slotForms } from './slots.js';
import { studyPathForm } from './study-path.js';
import { subjectForms } from './subjects-daily.js';
import { surroundingDayForms } from './surrounding-day.js';
import { weekForms } from './weeks.js';

/** One form for each kind in the rule catalogue. */
export const FORMS: Form[] = [
  ...clashForms,
  ...slotForms,
  ...roomForms,
  ...pairForms,
  ...weekForms,
  ...gapForms,
  ...dayShapeForms,
  ...periodsAtForms,
  ...subjectForms,
  ...surroundingDayForms,
  ...dividedClassForms,
  ...coverForms,
  ...simultaneousForms,
  ...sharedRoomForms,
  ...buildingForms,
  groupedForm,
  studyPathForm,
  maxLessonsDailyForm,
];
