import { Body, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { naturally } from '../events/domain/collections.js';
import { AsOfDto, CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController as InSchool } from '../http/routes.js';
import { addHoliday, changeSettings, removeHoliday } from './domain/commands.js';
import { holidays } from './domain/events.js';
import {
  BLANK_BUILDING,
  BLANK_GROUP,
  BLANK_ROOM,
  BLANK_SUBJECT,
  teacherFields,
} from './domain/master-data.js';
import type { SchoolState } from './domain/school.js';
import { NewHolidayDto, SchoolDto, SettingsDto } from './school.dto.js';

const byCode = <T extends { code: string }>(records: Iterable<T>): T[] =>
  [...records].sort((a, b) => naturally(a.code, b.code));

const filled = <Blank, R>(blank: Blank, table: Map<string, R>): (Blank & R)[] =>
  [...table.values()].map((record) => ({ ...blank, ...record }));

@InSchool('school')
export class SchoolController {
  @Get()
  @Route('timetable.read', "The school's calendar, grid, teachers, groups, subjects and rooms", SchoolDto)
  async read(@AtDesk() desk: Desk<SchoolState>, @Query() query: AsOfDto): Promise<SchoolDto> {
    const { state, revision } = await desk.known(query);
    const { name, timeZone, grid, rotation, year } = state;
    return {
      id: desk.stream.id,
      revision,
      name,
      timeZone,
      today: desk.now.date,
      grid,
      rotation,
      year,
      holidays: [...state.holidays.values()].sort((a, b) => a.from.localeCompare(b.from)),
      teachers: byCode(
        [...state.teachers.values()].map((teacher) => {
          const { email, ...shown } = teacherFields(teacher);
          return { id: teacher.id, ...shown, ...(desk.may('school.edit') && { email }) };
        }),
      ),
      groups: byCode(filled(BLANK_GROUP, state.groups)),
      subjects: byCode(filled(BLANK_SUBJECT, state.subjects)),
      buildings: byCode(filled(BLANK_BUILDING, state.buildings)),
      rooms: byCode(filled(BLANK_ROOM, state.rooms)),
    };
  }

  @Patch()
  @Route('school.edit', "Change the school's name, time zone, year, grid or week rotation", ReceiptDto)
  change(@AtDesk() desk: Desk<SchoolState>, @Body() body: SettingsDto): Promise<ReceiptDto> {
    return desk.run(changeSettings, body, body);
  }

  @Post('holidays')
  @Route('school.edit', 'Add a holiday', ReceiptDto)
  addHoliday(@AtDesk() desk: Desk<SchoolState>, @Body() body: NewHolidayDto): Promise<ReceiptDto> {
    return desk.run(addHoliday, body, body, { creates: holidays.Added });
  }

  @Post('holidays/:holidayId/remove')
  @Route('school.edit', 'Remove a holiday', ReceiptDto)
  removeHoliday(
    @AtDesk() desk: Desk<SchoolState>,
    @Param('holidayId') holidayId: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(removeHoliday, { holidayId }, body);
  }
}
