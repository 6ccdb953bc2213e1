import { Body, Get, Param, Post } from '@nestjs/common';
import { naturally } from '../events/domain/collections.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { classOf } from '../school/domain/pupils.js';
import { inThread } from '../threads/threads.js';
import { acceptBlocking, chooseAgain } from './domain/arranging.js';
import { figuresOf } from './domain/blocking/figures.js';
import { asItIs } from './domain/blocking/problem.js';
import { boardOf, unmetChoicesOf } from './domain/board.js';
import { brokenRules } from './domain/choice-rules.js';
import { demandOf, mostChoices, setCourseCounts } from './domain/demand.js';
import { optionYears } from './domain/events.js';
import { pupilName, type OptionsState } from './domain/options.js';
import { basisOf, pose, requireSearchable } from './domain/posed.js';
import { isTimetabled, timetableOptions } from './domain/timetabling.js';
import { editYears } from './domain/year-edits.js';
import { ChooseAgainDto, CourseCountsDto, OptionYearEditsDto } from './edits.dto.js';
import type { searchBlocking } from './search/search.js';
import {
  BlockingDto,
  BlockingProposalDto,
  BlockingSearchDto,
  OptionBoardDto,
  OptionYearDto,
} from './years.dto.js';

type At = Desk<OptionsState>;

@SchoolController('options', 'options/years')
export class OptionYearsController {
  @Get()
  @Route('pupils.read', 'The years whose pupils choose options', [OptionYearDto])
  list(@AtDesk() { state }: At): OptionYearDto[] {
    return [...state.optionYears.values()].sort((a, b) => naturally(a.name, b.name));
  }

  @Post('edits')
  @Route('options.edit', 'Add, change and remove years with their sizes and rules', ReceiptDto)
  edit(@AtDesk() desk: At, @Body() body: OptionYearEditsDto): Promise<ReceiptDto> {
    return desk.run(editYears, body, body, { creates: optionYears.Added });
  }

  @Get(':yearId')
  @Route('pupils.read', "A year's demand, course × block board, seats and unmet choices", OptionBoardDto)
  board(@AtDesk() { state, language }: At, @Param('yearId') yearId: string): OptionBoardDto {
    const posed = pose(state, yearId);
    const { year, blocks, problem } = posed;
    return {
      year,
      blocks,
      courses: boardOf(state, posed).map(({ pupilIds, faults, cells }, index) => ({
        ...posed.courses[index]!,
        pupilIds,
        faults: faults.map((fault) => fault[language]),
        cells: cells.map((cell) => ({ ...cell, obstacle: cell.obstacle?.[language] ?? null })),
      })),
      pupils: posed.pupils.map(({ id, choices }) => ({
        id,
        name: pupilName(state, id),
        classId: classOf(state, state.pupils.get(id)!)?.id ?? null,
        choices,
        brokenRules: brokenRules(year.rules, choices).map((each) => each[language]),
      })),
      demand: demandOf(state, posed),
      unmet: unmetChoicesOf(state, posed).map((each) => ({ ...each, why: each.why[language] })),
      figures: figuresOf(problem, asItIs(problem)),
      blocksNeeded: mostChoices(posed),
      timetabled: isTimetabled(state, year),
    };
  }

  @Post(':yearId/counts')
  @Route('options.edit', 'Set how many courses each subject has', ReceiptDto)
  counts(
    @AtDesk() desk: At,
    @Param('yearId') yearId: string,
    @Body() body: CourseCountsDto,
  ): Promise<ReceiptDto> {
    return desk.run(setCourseCounts, { yearId, counts: body.counts }, body);
  }

  @Post(':yearId/proposal')
  @Route('options.edit', 'Search for a blocking. Stores nothing', BlockingProposalDto)
  async propose(
    @AtDesk() { state }: At,
    @Param('yearId') yearId: string,
    @Body() { scope, seconds = 10, seed = 1, gently = false }: BlockingSearchDto,
  ): Promise<BlockingProposalDto> {
    const posed = pose(state, yearId, scope);
    requireSearchable(posed);
    const { blocks, seats, figures, leastUnmet } = await inThread<typeof searchBlocking>(
      'options/search/search.js',
      'searchBlocking',
      posed.problem,
      { seconds, seed, gently },
    );
    const basis = basisOf(pose(state, yearId));
    return { blocking: { basis, blocks, seats: seats.map((courses) => ({ courses })) }, figures, leastUnmet };
  }

  @Post(':yearId/blocking')
  @Route('options.edit', 'Accept a proposed blocking', ReceiptDto)
  accept(
    @AtDesk() desk: At,
    @Param('yearId') yearId: string,
    @Body() body: BlockingDto,
  ): Promise<ReceiptDto> {
    const { basis, blocks, seats } = body;
    return desk.run(
      acceptBlocking,
      { yearId, basis, blocks, seats: seats.map(({ courses }) => courses) },
      body,
    );
  }

  @Post(':yearId/choices')
  @Route('pupils.edit', "Replace or drop one of a pupil's choices, and seat the pupil", ReceiptDto)
  choose(
    @AtDesk() desk: At,
    @Param('yearId') yearId: string,
    @Body() body: ChooseAgainDto,
  ): Promise<ReceiptDto> {
    const { pupilId, subjectId, instead } = body;
    return desk.run(chooseAgain, { yearId, pupilId, subjectId, instead }, body);
  }

  @Post(':yearId/timetable')
  @Route(
    'timetable.edit',
    'Make courses, groups and couplings of the blocking, or bring them up to date',
    ReceiptDto,
  )
  timetable(
    @AtDesk() desk: At,
    @Param('yearId') yearId: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(timetableOptions, { yearId }, body);
  }
}
