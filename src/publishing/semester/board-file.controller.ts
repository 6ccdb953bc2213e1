import { Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { tableFile } from '../../formats/domain/table-file.js';
import { AsOfDto } from '../../http/common.dto.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Field } from '../../http/fields.js';
import { SchoolController } from '../../http/routes.js';
import { BOARD_FORMATS, boardTable, type BoardFormat } from '../../semester/domain/board-table.js';
import { boardOf } from '../../semester/domain/board.js';
import type { SemesterState } from '../../semester/domain/semester.js';
import { fileOf, FileRoute } from '../files.js';
import { latexOf } from './latex.js';

/** Programme and module. */
const NAMING_COLUMNS = 2;

class BoardFileQueryDto extends AsOfDto {
  @Field.oneOf(BOARD_FORMATS) format!: BoardFormat;
}

@SchoolController('semester')
export class BoardFileController {
  @Get('semesters/:semesterId/file')
  @FileRoute(
    'drafts.read',
    "A semester's modules × weeks as a LaTeX document or a spreadsheet",
    ...BOARD_FORMATS,
  )
  async file(
    @AtDesk() desk: Desk<SemesterState>,
    @Param('semesterId') semesterId: string,
    @Query() query: BoardFileQueryDto,
  ): Promise<StreamableFile> {
    const [{ state }, { format }] = [await desk.known(query), query];
    const table = boardTable(boardOf(state, semesterId), desk.language);
    const content =
      format === 'tex'
        ? latexOf(table, NAMING_COLUMNS)
        : (await tableFile(table, format, desk.language)).bytes;
    return fileOf(table.title, format, content);
  }
}
