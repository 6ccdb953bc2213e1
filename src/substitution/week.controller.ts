import { Body, Get, Param, Post } from '@nestjs/common';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { daysBetween, type IsoDate } from '../school/domain/dates.js';
import { inThread } from '../threads/threads.js';
import { DecisionMade } from './domain/events.js';
import { rearrangeWeek } from './domain/rearranging/accept.js';
import { emptySubstitutionState, type SubstitutionState } from './domain/substitution.js';
import { DateParamDto } from './dto-fields.js';
import type { planWeek } from './plan-week.js';
import { weekView } from './week-view.js';
import { NewRearrangementsDto, WeekProposalDto } from './week.dto.js';

/** The thread gets a copy, so this leaves out the other features and the rest of the year's cover. */
function around(state: SubstitutionState, date: IsoDate): SubstitutionState {
  const isNear = (other: IsoDate): boolean => Math.abs(daysBetween(date, other)) < 7;
  const parts = Object.keys(emptySubstitutionState()) as (keyof SubstitutionState)[];
  return {
    ...(Object.fromEntries(parts.map((part) => [part, state[part]])) as unknown as SubstitutionState),
    absences: new Map([...state.absences].filter(([, { to }]) => to >= date || isNear(to))),
    bookings: new Map([...state.bookings].filter(([day]) => isNear(day))),
    decisions: new Map([...state.decisions].filter(([day]) => isNear(day))),
    lapses: new Map(),
    releases: new Map(),
  };
}

@SchoolController('cover')
export class WeekController {
  @Get('days/:date/rearrangement')
  @Route(
    'cover.edit',
    'Propose moves around the absences, from this date to the end of its week. Nothing is stored',
    WeekProposalDto,
  )
  async propose(
    @AtDesk() desk: Desk<SubstitutionState>,
    @Param() { date }: DateParamDto,
  ): Promise<WeekProposalDto> {
    const { state, revision } = await desk.known({});
    const plan = await inThread<typeof planWeek>(
      'substitution/plan-week.js',
      'planWeek',
      around(state, date),
      date,
      desk.now,
    );
    return { revision, ...weekView(state, plan, desk.language) };
  }

  @Post('rearrangements')
  @Route('cover.edit', 'Move lessons within their week, as ordinary cover decisions', ReceiptDto)
  accept(@AtDesk() desk: Desk<SubstitutionState>, @Body() body: NewRearrangementsDto): Promise<ReceiptDto> {
    return desk.run(rearrangeWeek, body, body, { creates: DecisionMade });
  }
}
