import { Module } from '@nestjs/common';
import { BookingsController } from './bookings.controller.js';
import { BookingCalendarController } from './calendar.controller.js';
import { PayController } from './pay.controller.js';
import { PresenceController } from './presence.controller.js';
import { CollegeReportsController } from './reports.controller.js';
import { RightsController } from './rights.controller.js';
import { CollegeTermsController } from './terms.controller.js';

@Module({
  controllers: [
    BookingsController,
    BookingCalendarController,
    PresenceController,
    RightsController,
    CollegeReportsController,
    CollegeTermsController,
    PayController,
  ],
})
export class CollegeModule {}
