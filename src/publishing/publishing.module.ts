import { Module } from '@nestjs/common';
import { DisplayController } from './displays/display.controller.js';
import { Pairings } from './displays/pairings.js';
import { ScreensController } from './displays/screens.controller.js';
import { Courier } from './mail/courier.js';
import { InvitationsController } from './mail/invitations.controller.js';
import { MailController } from './mail/mail.controller.js';
import { Outbox } from './mail/outbox.js';
import { PostOffice } from './mail/post-office.js';
import { NoticesController } from './notices/notices.controller.js';
import { OpenController } from './open.controller.js';
import { PrintListsController } from './paper/lists.controller.js';
import { Logos } from './paper/logos.js';
import { Printer } from './paper/printer.js';
import { PrintProfilesController } from './paper/profiles.controller.js';
import { PrintTimetablesController } from './paper/timetables.controller.js';
import { CalendarLinks } from './plans/calendar-links.js';
import { CalendarsController } from './plans/calendars.controller.js';
import { Calendars } from './plans/calendars.js';
import { PlanController } from './plans/plan.controller.js';

@Module({
  controllers: [
    DisplayController,
    ScreensController,
    NoticesController,
    PlanController,
    CalendarsController,
    MailController,
    InvitationsController,
    PrintTimetablesController,
    PrintListsController,
    PrintProfilesController,
    OpenController,
  ],
  providers: [Pairings, CalendarLinks, Calendars, Outbox, Courier, PostOffice, Logos, Printer],
  exports: [Printer, PostOffice, Outbox],
})
export class PublishingModule {}
