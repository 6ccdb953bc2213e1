import { text } from '../../events/domain/text.js';
import type { Reader } from '../input/document.js';
import { within } from '../input/place.js';
import { AscFile } from './asc-file.js';
import { readLessons } from './lessons.js';
import { readGrid, readMasterData } from './master-data.js';
import { readPupils } from './pupils.js';

/** aSc Timetables' XML, in the layout of 2012 and the one before it. */
export const ascXml: Reader = {
  format: 'asc',
  title: 'aSc XML',
  alone: true,
  recognises: ({ content }) => /^\s*</.test(content) && /<timetable[\s>]/.test(content.slice(0, 4096)),
  read: ([document], draft) =>
    within(document!.name, () => {
      const asc = new AscFile(document!, draft);
      const numbers = readGrid(asc);
      readMasterData(asc);
      readLessons(asc, numbers);
      if (asc.all('lessons', 'lesson').length > 0) draft.scope.courses = 'all';
      readPupils(asc);
      const duties = asc.all('classroomsupervisions', 'classroomsupervision');
      draft.dialogue.leftOut(duties.length, text('duties', 'Aufsichten'), document!.name);
    }),
};
