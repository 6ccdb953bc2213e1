import { Body, Get, Post } from '@nestjs/common';
import { same } from '../events/domain/collections.js';
import { isPlan } from '../events/domain/plans.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { isPending, plannedYear } from './domain/plan/planning.js';
import { meanwhile, takeOverPlan } from './domain/plan/take-over.js';
import { previewOf } from './domain/preview.js';
import type { RolloverState } from './domain/rollover.js';
import { Plans } from './plans.js';
import { BeginYearDto, PlanningDto, PlanSwitchDto, TakeOverPreviewDto } from './rollover.dto.js';

@SchoolController('new year', 'new-year/plan')
export class PlansController {
  constructor(private readonly plans: Plans) {}

  @Get()
  @Route('drafts.read', 'The plan for a year that has yet to begin. Within a plan, that plan', PlanningDto)
  async read(@AtDesk() { stream, state }: Desk<RolloverState>): Promise<PlanningDto> {
    const plan = isPlan(stream.id) ? stream : await this.plans.latest(stream.id);
    if (!plan || (plan !== stream && !isPending(state, plan.state))) return { plan: null };
    const { name, from, to, open } = plannedYear(plan.state);
    return { plan: { id: plan.id, name, from, to, open } };
  }

  @Post()
  @Route('year.advance', 'Begin to plan the next year. The id in the answer serves as a schoolId', ReceiptDto)
  begin(@AtDesk() desk: Desk<RolloverState>, @Body() body: BeginYearDto): Promise<ReceiptDto> {
    return this.plans.begin(desk, body, body);
  }

  @Post('switch')
  @Route('year.advance', 'Close the plan, or open it again')
  setOpen(@AtDesk() desk: Desk<RolloverState>, @Body() { open }: PlanSwitchDto): Promise<void> {
    return this.plans.setOpen(desk, open);
  }

  @Post('preview')
  @Route('year.advance', 'What taking the plan over would do. It stores nothing', TakeOverPreviewDto)
  async preview(@AtDesk() desk: Desk<RolloverState>): Promise<TakeOverPreviewDto> {
    const sides = await this.plans.sidesOf(desk);
    const school = desk.state;
    const after = desk.stream.preview(takeOverPlan, { ...sides, early: true }).state;
    const days = ({ grid }: RolloverState): unknown => [grid.weekdays, grid.days.length];
    return {
      ...previewOf(school, after, plannedYear(sides.plan), desk.now.date),
      drafts: [...sides.plan.timetables.values()].map(({ name }) => name),
      changesDays: !same(days(school), days(after)),
      meanwhile: meanwhile({ ...sides, school }, after).map(({ what, outcome }) => ({
        what: what[desk.language],
        outcome,
      })),
    };
  }

  @Post('take-over')
  @Route('year.advance', 'Close the old year and begin the new one as planned. It can be undone', ReceiptDto)
  takeOver(@AtDesk() desk: Desk<RolloverState>, @Body() body: CommandDto): Promise<ReceiptDto> {
    return this.plans.takeOver(desk, body);
  }
}
