import { TONES, type Tone } from "../report/tones";
import { INK, MUTED, RULE, TEXT_WIDTH } from "./document";
import type { Fonts } from "./fonts";

export const MARGINS = { top: 54, bottom: 58, left: 48, right: 48 };

export interface Style {
  readonly size: number;
  readonly bold?: boolean;
  readonly colour?: string;
}

export const STYLES = {
  title: { size: 18, bold: true },
  subtitle: { size: 12, colour: MUTED },
  heading: { size: 12, bold: true },
  verdict: { size: 10.5, bold: true },
  strong: { size: 9, bold: true },
  body: { size: 9 },
  cell: { size: 8 },
  label: { size: 8, colour: MUTED },
  column: { size: 8, bold: true },
  minor: { size: 7.5, colour: MUTED },
} satisfies Record<string, Style>;

export interface Box {
  /** From the left margin. */
  readonly x?: number;
  readonly width?: number;
  readonly align?: "left" | "right";
}

const LINE_GAP = 1.2;

/** No font has a glyph for these. */
const printable = (text: string): string => text.replace(/\r\n?/g, "\n").replace(/(?!\n)\p{Cc}/gu, " ");

/** The pages as they are filled from the top down. */
export class Sheet {
  constructor(
    readonly pdf: PDFKit.PDFDocument,
    private readonly fonts: Fonts,
  ) {}

  get y(): number {
    return this.pdf.y;
  }

  set y(y: number) {
    this.pdf.y = y;
  }

  /** Begins a new page unless this much fits on the present one. Gives whether it did. */
  keep(height: number): boolean {
    const isFull = this.y + height > this.pdf.page.maxY() && this.y > MARGINS.top;
    if (isFull) this.pdf.addPage();
    return isFull;
  }

  use({ size, bold, colour = INK }: Style): PDFKit.PDFDocument {
    // By path, as the document's first font is. Under a second name, PDFKit would read the file anew at each call.
    return this.pdf
      .font(bold ? this.fonts.bold : this.fonts.regular)
      .fontSize(size)
      .fillColor(colour);
  }

  heightOf(text: string, style: Style, { width = TEXT_WIDTH }: Box = {}): number {
    return this.use(style).heightOfString(printable(text), { width, lineGap: LINE_GAP });
  }

  /** Runs on to further pages if need be, and leaves `y` beneath its last line. */
  write(text: string, style: Style, { x = 0, width = TEXT_WIDTH - x, align }: Box = {}, y = this.y): void {
    this.use(style).text(printable(text), MARGINS.left + x, y, { width, align, lineGap: LINE_GAP });
  }

  rule(y = this.y, colour = RULE, { x = 0, width = TEXT_WIDTH }: Box = {}): void {
    const left = MARGINS.left + x;
    this.pdf
      .moveTo(left, y)
      .lineTo(left + width, y)
      .lineWidth(0.5)
      .stroke(colour);
  }

  shade(height: number, colour: string, width = TEXT_WIDTH): void {
    this.pdf.rect(MARGINS.left, this.y, width, height).fill(colour);
  }

  mark(tone: Tone, x: number, y: number, size: number): void {
    const { pdf } = this;
    pdf
      .save()
      .translate(MARGINS.left + x, y)
      .scale(size / 20);
    pdf.circle(10, 10, 10).fill(TONES[tone].colour);
    pdf.path(TONES[tone].sign).lineWidth(2.1).lineCap("round").lineJoin("round").stroke("#fff").restore();
  }
}
