import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { setImmediate as breathe } from 'node:timers/promises';
import { isGrid, type PageStyle, type Sheet } from '../domain/paper.js';
import { drawGrid, INK, type Box, type Pen } from './draw-grid.js';
import { drawTable } from './draw-table.js';

const MARGIN = 32;
const HEADING = 44;
const FOOT = 16;

const fontFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

/** An empty PDF with the fonts `regular` and `bold`, which have Latin, Greek and Cyrillic letters. */
export async function blankPdf(options: PDFKit.PDFDocumentOptions = {}): Promise<PDFKit.PDFDocument> {
  // Loaded on first use: most requests never need it.
  const { default: Pdf } = await import('pdfkit');
  return new Pdf({ autoFirstPage: false, margin: 0, ...options })
    .registerFont('regular', fontFile('DejaVuSansCondensed'))
    .registerFont('bold', fontFile('DejaVuSansCondensed-Bold'));
}

export const penOn = (pdf: PDFKit.PDFDocument): Pen => ({
  box: ({ x, y, width, height }, fill, stroke) =>
    void pdf.lineWidth(0.5).rect(x, y, width, height).fillAndStroke(fill, stroke),
  widthOf: ({ text, bold }) =>
    pdf
      .font(bold ? 'bold' : 'regular')
      .fontSize(1)
      .widthOfString(text),
  text(line, x, y, size) {
    const width = this.widthOf(line) * size;
    pdf.fontSize(size).fillColor(line.struck ? INK.faint : 'black');
    pdf.text(line.text, x - width / 2, y, { lineBreak: false });
    if (line.struck) pdf.rect(x - width / 2, y + size * 0.6, width, size / 16).fill(INK.faint);
  },
});

/** Each sheet starts a page. Other work gets its turn between pages. */
export async function pdfOf(sheets: readonly Sheet[], style: PageStyle = {}): Promise<Buffer> {
  const pdf = await blankPdf({
    size: style.size ?? 'A4',
    layout: style.orientation ?? 'portrait',
    info: { Title: sheets[0]?.title ?? '', Creator: 'Belfry' },
  });
  const done = buffer(pdf);
  let pages = 0;

  async function startPage({ title, subtitle = '' }: Sheet): Promise<Box> {
    await breathe();
    const { page } = pdf.addPage();
    const width = page.width - 2 * MARGIN;
    const oneLine = (height: number): PDFKit.Mixins.TextOptions => ({
      width: width - 110,
      height,
      ellipsis: true,
    });
    if (style.logo)
      pdf.image(style.logo, page.width - MARGIN - 100, MARGIN - 4, { fit: [100, 40], align: 'right' });
    pdf.font('bold').fontSize(15).fillColor('black').text(title, MARGIN, MARGIN, oneLine(20));
    pdf
      .font('regular')
      .fontSize(9.5)
      .fillColor(INK.faint)
      .text(subtitle, MARGIN, MARGIN + 20, oneLine(14));
    pdf.fontSize(7.5).text(style.footer ?? '', MARGIN, page.height - MARGIN - 6, oneLine(12));
    pdf.text(String(++pages), MARGIN, page.height - MARGIN - 6, { width, align: 'right' });
    return { x: MARGIN, y: MARGIN + HEADING, width, height: page.height - 2 * MARGIN - HEADING - FOOT };
  }

  for (const sheet of sheets) {
    const area = await startPage(sheet);
    if (isGrid(sheet)) drawGrid(penOn(pdf), sheet, area, style.colour ?? true);
    else await drawTable(pdf, sheet, area, () => startPage(sheet));
  }
  pdf.end();
  return done;
}
