import type { Id } from '../../events/domain/event.js';
import { text, type Language } from '../../events/domain/text.js';
import { mustChooseAgain, unmetChoicesOf } from '../../options/domain/board.js';
import { offerName, pupilName, type OptionCourse, type OptionsState } from '../../options/domain/options.js';
import { pose } from '../../options/domain/posed.js';
import { pupilTimetable } from '../../options/domain/pupil-timetable.js';
import { STATUS_NAMES } from '../../options/domain/spelling.js';
import { codeOf, teacherCode } from '../../school/domain/names.js';
import { classOf } from '../../school/domain/pupils.js';
import type { Pupil } from '../../school/domain/school.js';
import type { GridSheet, TableSheet } from '../domain/paper.js';
import { timetableSheets } from '../domain/timetable-sheets.js';

export const YEAR_LISTS = ['blocks', 'courses', 'unmet'] as const;
export type YearList = (typeof YEAR_LISTS)[number];

export function pupilSheets(
  state: OptionsState,
  timetableId: Id,
  pupil: Pupil,
  wording: Parameters<typeof timetableSheets>[3],
): GridSheet[] {
  const lessons = pupilTimetable(state, timetableId, pupil).placed.map(({ lesson, ...when }) => ({
    ...lesson.course,
    ...when,
  }));
  const home = classOf(state, pupil);
  const id = home?.id ?? pupil.groupIds[0] ?? '';
  const target = { kind: 'class' as const, id, code: pupilName(state, pupil.id), name: home?.code ?? '' };
  return timetableSheets(state, lessons, target, wording);
}

export function yearSheets(
  state: OptionsState,
  yearId: Id,
  list: YearList,
  language: Language,
): TableSheet[] {
  const posed = pose(state, yearId);
  const say = (en: string, de: string): string => text(en, de)[language];
  const subtitle = posed.year.name;
  const teachers = ({ teacherIds }: OptionCourse): string =>
    teacherIds.map((id) => teacherCode(state, id)).join(', ');
  const blockOf = ({ blockId }: OptionCourse): string =>
    blockId ? codeOf(state.optionBlocks, blockId) : '–';
  const who = (id: Id): string[] => [pupilName(state, id), classOf(state, state.pupils.get(id)!)?.code ?? ''];
  const whoColumns = [{ title: 'Name' }, { title: say('Class', 'Klasse') }];
  const seatsIn = ({ id }: OptionCourse): string[][] =>
    posed.pupils.flatMap((pupil) =>
      pupil.choices
        .filter(({ courseId }) => courseId === id)
        .map(({ status }) => [...who(pupil.id), STATUS_NAMES[status][language]]),
    );

  if (list === 'courses') {
    return posed.courses.map((course) => ({
      title: course.code,
      subtitle: [subtitle, `${say('Block', 'Schiene')} ${blockOf(course)}`, teachers(course)]
        .filter(Boolean)
        .join(' · '),
      columns: [{ title: '', align: 'right' }, ...whoColumns, { title: 'Status' }],
      rows: seatsIn(course).map((row, index) => [String(index + 1), ...row]),
    }));
  }
  if (list === 'blocks') {
    const courses = [...posed.blocks.map(({ id }) => id), null].flatMap((id) =>
      posed.courses.filter(({ blockId }) => blockId === id),
    );
    const titles = [
      say('Block', 'Schiene'),
      say('Course', 'Kurs'),
      say('Teachers', 'Lehrkräfte'),
      say('Lessons', 'Stunden'),
    ];
    return [
      {
        title: say('Blocks', 'Schienen'),
        subtitle,
        columns: [
          ...titles.map((title) => ({ title })),
          { title: say('Pupils', 'Lernende'), align: 'right' },
        ],
        rows: courses.map((course) => [
          blockOf(course),
          course.code,
          teachers(course),
          course.split.join('+'),
          String(seatsIn(course).length),
        ]),
      },
    ];
  }
  const titles = [say('Choice', 'Wahl'), say('Why', 'Grund'), say('What would fit', 'Was passen würde')];
  return [
    {
      title: say('Who must choose again', 'Wer umwählen muss'),
      subtitle,
      columns: [
        ...whoColumns,
        ...titles.map((title) => ({ title })),
        { title: say('New choice', 'Neue Wahl'), blank: true },
      ],
      rows: unmetChoicesOf(state, posed)
        .filter(mustChooseAgain)
        .map((unmet) => [
          ...who(unmet.pupilId),
          offerName(state, unmet),
          unmet.why[language],
          unmet.alternatives.map((offer) => offerName(state, offer)).join(', '),
          '',
        ]),
    },
  ];
}
