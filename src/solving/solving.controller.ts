import { Body, Get, Param, Post } from '@nestjs/common';
import { conflict } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { revisionsAfter } from '../events/topic-index.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import type { TimetableState } from '../timetable/domain/timetable.js';
import { acceptProposal } from '../timetable/domain/versions.js';
import { groundsOf, review } from './review.js';
import { Runs } from './runs.js';
import { AcceptDto, NewRunDto, RunDto, SolverDto } from './solving.dto.js';

@SchoolController('solver', 'solver')
export class SolvingController {
  constructor(private readonly runs: Runs) {}

  @Get()
  @Route('solver.run', 'The latest run, and what accepting its result would do', SolverDto)
  async latest(@AtDesk() desk: Desk<TimetableState>): Promise<SolverDto> {
    const stored = await this.runs.latest(desk.stream.id);
    if (!stored || !desk.state.timetables.has(stored.run.timetableId)) return { run: null, review: null };
    return {
      run: await this.runs.shown(desk.stream.id, stored.run),
      review: stored.run.status === 'finished' ? await review(desk, stored) : null,
    };
  }

  @Post()
  @Route('solver.run', 'Start the solver on a snapshot of a timetable. Pinned lessons stay', RunDto)
  start(@AtDesk() { stream, caller }: Desk<TimetableState>, @Body() body: NewRunDto): Promise<RunDto> {
    return this.runs.start(stream, caller, body);
  }

  @Post('stop')
  @Route('solver.run', 'Stop the solver, keeping its best timetable as the result')
  stop(@AtDesk() { stream }: Desk<TimetableState>): Promise<void> {
    return this.runs.stop(stream.id);
  }

  @Post(':runId/accept')
  @Route('solver.run', 'Accept a result, as one commit that can be undone', ReceiptDto)
  async accept(
    @AtDesk() desk: Desk<TimetableState>,
    @Param('runId') runId: string,
    @Body() body: AcceptDto,
  ): Promise<ReceiptDto> {
    const stored = await this.runs.latest(desk.stream.id);
    // Checked within the command, so that no edit can slip in between, and a repeated command id skips it.
    const guarded: typeof acceptProposal = {
      ...acceptProposal,
      decide(state, input, context) {
        if (stored?.run.id !== runId || !stored.spots) {
          throw conflict(
            'no-result',
            text('This run has no result to accept.', 'Dieser Lauf hat kein Ergebnis.'),
          );
        }
        const about = groundsOf(stored.run);
        if (revisionsAfter(desk.stream.topics, about, body.seenRevision).length === 0)
          return acceptProposal.decide(state, input, context);
        throw conflict(
          'changed-since',
          text(
            'The timetable has changed again. Look at the changes first.',
            'Der Plan wurde erneut geändert. Bitte erst die Änderungen ansehen.',
          ),
          { about },
        );
      },
    };
    const receipt = await desk.run(
      guarded,
      { timetableId: stored?.run.timetableId ?? '', spots: stored?.spots ?? [], choices: stored?.choices },
      body,
    );
    if (stored?.run.id === runId) await this.runs.markAccepted(desk.stream.id, stored);
    return receipt;
  }
}
