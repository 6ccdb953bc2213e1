import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { found } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { weekLetter } from '../school/domain/calendar.js';
import { pupils } from '../school/domain/events.js';
import { classOf } from '../school/domain/pupils.js';
import { lessonName } from '../timetable/domain/names.js';
import { timetableOn } from '../timetable/domain/occurrences.js';
import { newestFirst } from '../timetable/domain/timetable.js';
import { byName, type OptionsState } from './domain/options.js';
import { editPupils, pupilFields } from './domain/pupil-edits.js';
import { pupilTimetable } from './domain/pupil-timetable.js';
import { PupilDto, PupilEditsDto, PupilTimetableDto, PupilTimetableQueryDto } from './pupils.dto.js';

type At = Desk<OptionsState>;

const SOME_WEEKS = text('some weeks', 'einzelne Wochen');

@SchoolController('options', 'pupils')
export class PupilsController {
  @Get()
  @Route('pupils.read', 'All pupils by name, with their groups and choices', [PupilDto])
  list(@AtDesk() { state }: At): PupilDto[] {
    return byName(state, state.pupils.values()).map((pupil) => {
      const fields = pupilFields(pupil, state);
      const optionGroupIds = pupil.groupIds.filter((id) => !fields.groupIds.includes(id));
      return { id: pupil.id, ...fields, optionGroupIds, classId: classOf(state, pupil)?.id ?? null };
    });
  }

  @Post('edits')
  @Route('pupils.edit', 'Add, change and remove pupils with their choices, all at once', ReceiptDto)
  edit(@AtDesk() desk: At, @Body() body: PupilEditsDto): Promise<ReceiptDto> {
    return desk.run(editPupils, body, body, { creates: pupils.Added });
  }

  @Get(':pupilId/timetable')
  @Route(
    'pupils.read',
    "A pupil's week: the lessons of their class, parts and option courses",
    PupilTimetableDto,
  )
  timetable(
    @AtDesk() { state, now, language }: At,
    @Param('pupilId') pupilId: string,
    @Query() { timetableId }: PupilTimetableQueryDto,
  ): PupilTimetableDto {
    const pupil = found(state.pupils, pupilId, 'pupilId');
    const timetable = timetableId
      ? found(state.timetables, timetableId, 'timetableId')
      : (timetableOn(state, now.date) ?? newestFirst(state)[0]);
    const { placed, unplaced } = pupilTimetable(state, timetable?.id ?? '', pupil);
    return {
      timetableId: timetable?.id ?? null,
      lessons: placed
        .sort((a, b) => a.day - b.day || a.start - b.start)
        .map(({ lesson: { id, length, course }, day, start, roomIds }) => {
          const { subjectId, groupIds, teacherIds, weeks } = course;
          const letters = weeks.kind === 'rotation' ? weeks.weeks.map(weekLetter).join(', ') : '';
          const shown = weeks.kind === 'set' ? SOME_WEEKS[language] : letters;
          return {
            lessonId: id,
            day,
            period: start,
            length,
            subjectId,
            groupIds,
            teacherIds,
            roomIds,
            weeks: shown,
          };
        }),
      unplaced: unplaced.map(({ id }) => lessonName(state, id)),
    };
  }
}
