import { Body, Get, Post, Query } from '@nestjs/common';
import { range, sum, unique } from '../events/domain/collections.js';
import { found } from '../events/domain/refusal.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { inThread } from '../threads/threads.js';
import { Layout } from '../timetable/domain/layout.js';
import { newestFirst, placementsOf } from '../timetable/domain/timetable.js';
import { ArrangeBandsDto, BandGridDto, BandsDto, BandsQueryDto, PlaceRowDto, SeedDto } from './bands.dto.js';
import {
  arrangeBands,
  bandGridOf,
  bandOf,
  bandsInRow,
  meets,
  overlapAmong,
  periodsOf,
} from './domain/bands.js';
import type { OptionsState } from './domain/options.js';
import { placeRow } from './domain/place-row.js';
import { scoresOf, type searchRows } from './search/band-rows.js';

type At = Desk<OptionsState>;

@SchoolController('options', 'bands')
export class BandsController {
  @Get()
  @Route('drafts.read', 'Bands of several years in rows, with the teachers that each row has twice', BandsDto)
  read(@AtDesk() { state }: At, @Query() { timetableId }: BandsQueryDto): BandsDto {
    const timetable = timetableId
      ? found(state.timetables, timetableId, 'timetableId')
      : newestFirst(state)[0];
    const layout = new Layout(state, placementsOf(state, timetable?.id ?? ''));
    const grid = bandGridOf(state);
    const classes = [...state.groups.values()].filter(({ kind }) => kind === 'class');
    return {
      grid,
      bands: grid.entries.map((entry) => {
        const band = bandOf(state, entry);
        return {
          name: band.name,
          classIds: classes.filter(({ id }) => meets(state, band, id)).map(({ id }) => id),
          teacherIds: unique(band.courses.flatMap(({ busyIds }) => busyIds)),
          subjectIds: band.courses.map(({ course }) => course.subjectId),
          periods: periodsOf(band),
          unplacedPeriods: sum(layout.unplaced(band.meetings), ({ length }) => length),
        };
      }),
      rows: range(grid.rows).map((row) => overlapAmong(bandsInRow(state, grid, row))),
      timetableId: timetable?.id ?? null,
    };
  }

  @Post()
  @Route(
    'options.edit',
    "Set the grid's columns and rows, and move, repeat, pin or set aside its bands",
    ReceiptDto,
  )
  arrange(@AtDesk() desk: At, @Body() body: ArrangeBandsDto): Promise<ReceiptDto> {
    return desk.run(arrangeBands, body, body);
  }

  @Post('proposal')
  @Route('options.edit', 'Search for rows that share no teacher, keeping pins. Stores nothing', BandGridDto)
  propose(@AtDesk() { state }: At, @Body() { seed = 1 }: SeedDto): Promise<BandGridDto> {
    const grid = bandGridOf(state);
    return inThread<typeof searchRows>(
      'options/search/band-rows.js',
      'searchRows',
      grid,
      scoresOf(state, grid),
      seed,
    );
  }

  @Post('placements')
  @Route('timetable.edit', 'Place the bands of a row in slots that are free for all of them', ReceiptDto)
  place(@AtDesk() desk: At, @Body() body: PlaceRowDto): Promise<ReceiptDto> {
    return desk.run(placeRow, body, body);
  }
}
