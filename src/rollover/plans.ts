import { Injectable, Logger } from '@nestjs/common';
import { departmentsOf } from '../college/domain/rights/departments.js';
import { notAllowed } from '../college/domain/rights/senders.js';
import { SYSTEM_ACTOR } from '../events/domain/commit.js';
import { isPlan, planId } from '../events/domain/plans.js';
import { conflict, missing } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import type { Stream } from '../events/stream.js';
import { Streams } from '../events/streams.js';
import type { CommandDto, ReceiptDto } from '../http/common.dto.js';
import type { Desk } from '../http/desk.js';
import { beginYear } from './domain/begin-year.js';
import { alreadyPlanned, beginPlan, followSchool, isPending, switchPlan } from './domain/plan/planning.js';
import { requirePending, takeOverPlan, type TakeOver } from './domain/plan/take-over.js';
import { begunYears, type NewYear, type RolloverState } from './domain/rollover.js';

/** Erasing a person loads them all. */
const MOST_PLANS = 100;

type School = Stream<RolloverState>;

/** What concerns both a school's stream and its plan's. Only the latest plan counts; earlier ones are closed. */
@Injectable()
export class Plans {
  private readonly logger = new Logger('Plans');

  constructor(private readonly streams: Streams<RolloverState>) {
    const followed = ['departments', 'departmentPlanners', 'begunYears'] as const;
    streams.onCommit((stream, _, before, after) => {
      if (isPlan(stream.id) || followed.every((part) => before[part] === after[part])) return;
      this.follow(stream).catch((error: unknown) => this.logger.error(error));
    });
  }

  async latest(schoolId: string): Promise<School | undefined> {
    const id = (await this.streams.planIdsOf(schoolId)).at(-1);
    return id ? this.streams.open(id) : undefined;
  }

  async begin(
    desk: Desk<RolloverState>,
    year: NewYear,
    { commandId, reason }: CommandDto,
  ): Promise<ReceiptDto> {
    requireWholeSchool(desk);
    const { stream: school } = desk;
    const latest = await this.latest(school.id);
    const earlier = commandId && (await latest?.journal.ofCommand(commandId));
    if (earlier) return { revision: earlier.revision, changed: true, repeated: true, id: latest!.id };
    if (latest?.state.planning!.open && isPending(school.state, latest.state))
      throw alreadyPlanned(latest.state.planning.name);
    const number = (await this.streams.planIdsOf(school.id)).length + 1;
    if (number > MOST_PLANS) {
      throw conflict(
        'too-many-plans',
        text(`A school can begin ${MOST_PLANS} plans.`, `Eine Schule kann ${MOST_PLANS} Planungen beginnen.`),
      );
    }
    const start = {
      stepped: school.preview(beginYear, { ...year, carryOvertime: false, early: true }).state,
      baseRevision: school.revision,
      carryOvertime: year.carryOvertime,
    };
    const plan = await this.streams.create(planId(school.id, number));
    const { revision, repeated } = await plan.execute(beginPlan, start, {
      actor: desk.caller.actor,
      commandId,
      reason,
    });
    return { revision, changed: true, repeated, id: plan.id };
  }

  /** A closed plan takes no edits. It can be opened again until its year begins, or another plan does. */
  async setOpen(desk: Desk<RolloverState>, open: boolean): Promise<void> {
    requireWholeSchool(desk);
    const plan = await this.require(desk);
    if (open) requirePending(desk.stream.state, plan.state);
    await plan.execute(switchPlan, { open }, { actor: desk.caller.actor });
  }

  async sidesOf(desk: Desk<RolloverState>): Promise<TakeOver> {
    const plan = await this.require(desk);
    return { base: await desk.stream.stateAt(plan.state.planning!.baseRevision), plan: plan.state };
  }

  /** The plan is closed first, so that no edit is acknowledged there that the school then lacks. */
  async takeOver(desk: Desk<RolloverState>, command: CommandDto): Promise<ReceiptDto> {
    const plan = await this.require(desk);
    const wasOpen = plan.state.planning!.open;
    await this.setOpen(desk, false);
    try {
      const input = { ...(await this.sidesOf(desk)), early: command.force };
      return await desk.run(takeOverPlan, input, command, { creates: begunYears.Added });
    } catch (error) {
      if (wasOpen && isPending(desk.stream.state, plan.state)) await this.setOpen(desk, true);
      throw error;
    }
  }

  private async follow(school: School): Promise<void> {
    await (await this.latest(school.id))?.execute(followSchool, school.state, { actor: SYSTEM_ACTOR });
  }

  private async require({ stream }: Desk<RolloverState>): Promise<School> {
    const plan = await this.latest(stream.id);
    if (plan) return plan;
    throw missing(text('No year is being planned.', 'Es wird kein Schuljahr geplant.'));
  }
}

function requireWholeSchool({ state, sender }: Desk<RolloverState>): void {
  if (departmentsOf(state, sender).length === 0) return;
  throw notAllowed(
    'whole-school',
    text(
      'This concerns the whole school, and you plan for a department.',
      'Das betrifft die ganze Schule; Sie planen für einen Fachbereich.',
    ),
  );
}
