import { Get, Param, Query, StreamableFile } from '@nestjs/common';
import { ApiDefaultResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { forbidden } from '../../access/access.js';
import { Needs } from '../../access/needs.js';
import { found } from '../../events/domain/refusal.js';
import { type Language } from '../../events/domain/text.js';
import { fileName, tableFile, type Table, type WrittenFile } from '../../formats/domain/table-file.js';
import { AsOfDto, ProblemDto } from '../../http/common.dto.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Field } from '../../http/fields.js';
import { SchoolController } from '../../http/routes.js';
import {
  itemisedTable,
  summaryTable,
  type StatementTable,
} from '../../statistics/domain/statement-tables.js';
import { statementsOfAll } from '../../statistics/domain/statements.js';
import type { StatisticsState } from '../../statistics/domain/statistics.js';
import { hasContent } from '../../statistics/domain/wording.js';
import { decimalText } from '../../statistics/domain/wording.js';
import { MonthParamDto } from '../../statistics/overtime.dto.js';
import type { TableSheet } from '../domain/paper.js';
import { lastChange } from '../paper/last-change.js';
import { pdfOf } from '../paper/pdf.js';

class StatementQueryDto extends AsOfDto {
  @Field.oneOf(['pdf', 'xlsx', 'csv']) format!: 'pdf' | 'xlsx' | 'csv';
  @Field.id({ optional: true, description: "One teacher's entries, instead of everyone's sums." })
  teacherId?: string;
}

const onPaper = ({ header, rows, ...head }: StatementTable, language: Language): TableSheet => ({
  ...head,
  columns: header.map((title, at) =>
    rows.some((row) => typeof row[at] === 'object') ? { title, align: 'right' } : { title },
  ),
  rows: rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell : decimalText(cell.amount)[language])),
  ),
});

const inCells = ({ title, header, rows }: StatementTable): Table => ({
  title,
  header,
  rows: rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell : Number(cell.amount)))),
});

async function pdfFile(tables: StatementTable[], language: Language): Promise<WrittenFile> {
  const bytes = await pdfOf(tables.map((table) => onPaper(table, language)));
  return { name: fileName(tables[0]!.title, 'pdf'), type: 'application/pdf', bytes };
}

@SchoolController('statistics', 'overtime')
export class StatementsController {
  @Get(':month/statement')
  @Needs('overtime.read')
  @ApiOperation({
    summary: "A month's statement as a file. Everyone's PDF has the sums, then a sheet for each teacher",
  })
  @ApiOkResponse({
    content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
  })
  @ApiDefaultResponse({ type: ProblemDto })
  async statement(
    @AtDesk() desk: Desk<StatisticsState>,
    @Param() { month }: MonthParamDto,
    @Query() query: StatementQueryDto,
  ): Promise<StreamableFile> {
    const { language } = desk;
    const teacherId = query.teacherId ?? (desk.may('overtime.readAll') ? undefined : desk.grant.teacherId);
    if (!desk.may('overtime.readAll') && (!teacherId || teacherId !== desk.grant.teacherId))
      throw forbidden();
    const { state, revision } = await desk.known(query);
    const all = statementsOfAll(state, month);
    const chosen = teacherId
      ? [found(new Map(all.map((each) => [each.teacherId, each])), teacherId, 'teacherId')]
      : all.filter(hasContent);
    const notes = state.closedStatements.has(month) ? [] : [lastChange(desk, revision)];
    const tables = [
      ...(teacherId ? [] : [summaryTable(state, month, chosen, language)]),
      ...chosen.map((statement) => itemisedTable(state, month, statement, language)),
    ].map((table) => ({ ...table, notes: [...table.notes, ...notes] }));
    const file =
      query.format === 'pdf'
        ? await pdfFile(tables, language)
        : await tableFile(inCells(tables[0]!), query.format, language);
    const name = encodeURIComponent(file.name).replace(
      /['()]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16)}`,
    );
    return new StreamableFile(file.bytes, {
      type: file.type,
      disposition: `attachment; filename*=UTF-8''${name}`,
    });
  }
}
