import { unique } from '../../events/domain/collections.js';
import type { Cell, Table } from '../../formats/domain/table-file.js';

const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  // At the start of a row, these would be read as arguments of the line break before it.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
};

/** As many weeks as fit across a sheet of A4. */
const COLUMNS_PER_SHEET = 9;

const escaped = (cell: Cell): string =>
  String(cell ?? '')
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/[&%$#_{}\\~^<>|"`[\]*]/g, (mark) => ESCAPES[mark] ?? `\\${mark}`)
    .replace(/-(?=-)/g, '-{}');

/** pdfLaTeX stops at a character that it has no font for. These lines make it print a question mark, and are easy to edit. */
function standInsFor(body: string): string[] {
  const rare = unique(body.match(/[^\n -\xff–]/gu) ?? []);
  const numberOf = (mark: string): string => mark.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  if (rare.length === 0) return [];
  return [
    '\\newcommand{\\standin}[3]{\\ifdefined\\DeclareUnicodeCharacter',
    '  \\ifcsname u8:\\detokenize{#1}\\endcsname\\else\\DeclareUnicodeCharacter{#2}{#3}\\fi\\fi}',
    ...rare.map((mark) => `\\standin{${mark}}{${numberOf(mark)}}{?}`),
  ];
}

/**
 * A whole document, with one line of source for each row so that it is easy to edit. A wide table goes on over
 * further sheets, each of which repeats the first `kept` columns.
 */
export function latexOf({ title, header, rows }: Table, kept: number): string {
  const sheets: string[] = [];
  for (let first = kept; first < header.length; first += COLUMNS_PER_SHEET) {
    const part = (row: Cell[]): string[] =>
      [...row.slice(0, kept), ...row.slice(first, first + COLUMNS_PER_SHEET)].map(escaped);
    const line = (cells: string[]): string => `${cells.join(' & ')} \\tabularnewline \\hline`;
    const others = part(header).length - kept;
    sheets.push(
      [
        `\\section*{${escaped(title)}}`,
        `\\begin{longtable}{|*{${kept}}{L{27mm}|}*{${others}}{L{21mm}|}}`,
        '\\hline',
        line(part(header).map((cell) => `\\textbf{${cell}}`)),
        '\\endhead',
        ...rows.map((row) => line(part(row))),
        '\\end{longtable}',
      ].join('\n'),
    );
  }
  const body = sheets.join('\n\\newpage\n');
  return [
    '\\documentclass{article}',
    '\\usepackage[T1]{fontenc}',
    '\\usepackage[a4paper,landscape,margin=12mm,includefoot]{geometry}',
    '\\usepackage{array,longtable}',
    '\\newcolumntype{L}[1]{>{\\raggedright\\hspace{0pt}}p{#1}}',
    '\\setlength{\\tabcolsep}{3pt}',
    ...standInsFor(body),
    '\\begin{document}',
    '\\footnotesize',
    body,
    '\\end{document}\n',
  ].join('\n');
}
