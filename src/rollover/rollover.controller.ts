import { Body, Get, Post } from '@nestjs/common';
import { naturally } from '../events/domain/collections.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { codesOf, detailsOf } from '../school/domain/names.js';
import { beginYear } from './domain/begin-year.js';
import { previewOf } from './domain/preview.js';
import { begunYears, type RolloverState } from './domain/rollover.js';
import { structureOf } from './domain/structure.js';
import { suggestedYear } from './domain/suggestion.js';
import { BeginYearDto, NewYearDto, RolloverDto, YearPreviewDto } from './rollover.dto.js';

@SchoolController('new year', 'new-year')
export class RolloverController {
  @Get()
  @Route('year.advance', 'A suggestion for the new year, and the years begun so far', RolloverDto)
  read(@AtDesk() desk: Desk<RolloverState>): RolloverDto {
    const { state } = desk;
    return {
      suggestion: suggestedYear(state, desk.now.date),
      years: [...state.begunYears.values()]
        .map(({ name, from, to, at }) => ({
          name,
          from,
          to,
          before: new Date(Date.parse(at) - 1).toISOString(),
        }))
        .reverse(),
      pupils: (desk.may('pupils.read') ? [...state.pupils.values()] : [])
        .map((pupil) => ({
          id: pupil.id,
          name: detailsOf(pupil).name,
          classCode: codesOf(state.groups, structureOf(state).classesOf(pupil.groupIds)),
        }))
        .sort((a, b) => naturally(a.classCode, b.classCode) || naturally(a.name, b.name)),
    };
  }

  @Post('preview')
  @Route('year.advance', 'What beginning the year would do. It stores nothing', YearPreviewDto)
  preview(@AtDesk() { state, now, stream }: Desk<RolloverState>, @Body() year: NewYearDto): YearPreviewDto {
    const after = stream.preview(beginYear, { ...year, early: true }).state;
    return previewOf(state, after, year, now.date);
  }

  @Post()
  @Route(
    'year.advance',
    'Close the old year and begin the new one, in one step that can be undone',
    ReceiptDto,
  )
  begin(@AtDesk() desk: Desk<RolloverState>, @Body() body: BeginYearDto): Promise<ReceiptDto> {
    return desk.run(beginYear, { ...body, early: body.force }, body, { creates: begunYears.Added });
  }
}
