import { setImmediate } from 'node:timers/promises';
import { Get, Param, Query } from '@nestjs/common';
import { sum } from '../events/domain/collections.js';
import { AsOfDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { VacancyDto } from './decisions.dto.js';
import { candidatesFor } from './domain/candidates.js';
import { dayPlanOf } from './domain/day-plan.js';
import { dayProblemOf } from './domain/day-problem.js';
import { dayOf } from './domain/day.js';
import { optionsFor } from './domain/options.js';
import type { SubstitutionState } from './domain/substitution.js';
import { DateParamDto } from './dto-fields.js';
import { planDay } from './plan-day.js';
import {
  CandidateDto,
  CoverOptionDto,
  DayLessonDto,
  DayPlanDto,
  DayProposalDto,
} from './substitution.dto.js';
import { absencesView, decisionsView, freedView, lessonsView, optionView } from './views.js';

type CoverDesk = Desk<SubstitutionState>;

@SchoolController('cover', 'days/:date')
export class DaysController {
  @Get()
  @Route('cover.read', "A day's absences, vacancies, changes and decisions", DayPlanDto)
  async day(
    @AtDesk() desk: CoverDesk,
    @Param() { date }: DateParamDto,
    @Query() query: AsOfDto,
  ): Promise<DayPlanDto> {
    const { state } = await desk.known(query);
    return {
      ...dayPlanOf(state, date, desk.language),
      absences: absencesView(state, date, desk.language),
      freed: freedView(state, date),
      decisions: decisionsView(state, date, desk.language),
    };
  }

  @Get('lessons')
  @Route('cover.read', 'All that takes place on a day, for naming it in a decision', [DayLessonDto])
  lessons(@AtDesk() { state }: CoverDesk, @Param() { date }: DateParamDto): DayLessonDto[] {
    return lessonsView(state, date);
  }

  @Get('candidates')
  @Route('cover.read', 'The teachers who are free to take a vacancy, best first', [CandidateDto])
  candidates(
    @AtDesk() { state }: CoverDesk,
    @Param() { date }: DateParamDto,
    @Query() vacancy: VacancyDto,
  ): CandidateDto[] {
    return candidatesFor(state, { ...vacancy, date });
  }

  @Get('options')
  @Route('cover.read', 'Every way to settle a vacancy, direct or not, best first; none once it is settled', [
    CoverOptionDto,
  ])
  options(
    @AtDesk() { state, language, now }: CoverDesk,
    @Param() { date }: DateParamDto,
    @Query() vacancy: VacancyDto,
  ): CoverOptionDto[] {
    // A page asks again after each commit, before it has learnt that its vacancy is settled.
    if (!dayOf(state, date).vacancy({ ...vacancy, date })) return [];
    return optionsFor(state, { ...vacancy, date }, now).map((option) => optionView(state, option, language));
  }

  @Get('proposal')
  @Route('cover.edit', 'Propose decisions for all open vacancies together. Nothing is stored', DayProposalDto)
  async proposal(@AtDesk() desk: CoverDesk, @Param() { date }: DateParamDto): Promise<DayProposalDto> {
    const { state, revision } = await desk.known({});
    const problem = await dayProblemOf(state, date, desk.now, setImmediate);
    const { chosen, cost, optimal } = await planDay(problem);
    const open = dayOf(state, date).vacancies().length - sum(chosen, ({ settles }) => settles.length);
    return {
      revision,
      options: chosen.map((option) => optionView(state, option, desk.language)),
      open,
      cost,
      optimal,
    };
  }
}
