import { Body, Post } from '@nestjs/common';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { AttendanceDto } from './advice.dto.js';
import { setAttendance } from './domain/attendance.js';
import type { TimetableState } from './domain/timetable.js';

@SchoolController('timetable')
export class AttendanceController {
  @Post('attendance')
  @Route('school.edit', 'Give classes just the slots that they need, evenly over the days', ReceiptDto)
  set(@AtDesk() desk: Desk<TimetableState>, @Body() body: AttendanceDto): Promise<ReceiptDto> {
    return desk.run(setAttendance, body, body);
  }
}
