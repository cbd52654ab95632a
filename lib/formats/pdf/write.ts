import { setImmediate } from "node:timers/promises";
import PDFDocument from "pdfkit";
import { currentLanguage } from "../../language/language";
import { words } from "../../language/words";
import { TONES } from "../report/tones";
import { TEXT_WIDTH, type Document } from "./document";
import type { Fonts } from "./fonts";
import { setBlock } from "./set-block";
import { MARGINS, Sheet, STYLES } from "./sheet";

const BETWEEN_BLOCKS = 5;
const PAGE_NUMBER_WIDTH = 70;
const TURN_MILLISECONDS = 100;

function setHeadsAndFeet(sheet: Sheet, { warning, footer }: Document): void {
  const { pdf } = sheet;
  const { count } = pdf.bufferedPageRange();
  for (let index = 0; index < count; index++) {
    pdf.switchToPage(index);
    const foot = pdf.page.height - MARGINS.bottom + 16;
    // Text beneath the margin would begin another page.
    pdf.page.margins = { ...MARGINS, bottom: 0 };
    if (warning) sheet.write(warning, { ...STYLES.column, colour: TONES.fail.colour }, {}, MARGINS.top - 26);
    sheet.rule(foot - 4);
    sheet.write(words("reports.document.page", { page: index + 1, count }), STYLES.minor, { align: "right" }, foot);
    const box = { width: TEXT_WIDTH - PAGE_NUMBER_WIDTH, height: 22, ellipsis: true };
    sheet.use(STYLES.minor).text(footer, MARGINS.left, foot, box);
  }
}

/** Gives way to other requests between blocks. */
export async function* writePdf(document: Document, fonts: Fonts): AsyncIterable<string | Uint8Array> {
  const { title, subtitle, created, blocks } = document;
  const pdf = new PDFDocument({
    size: "A4",
    margins: MARGINS,
    font: fonts.regular,
    lang: currentLanguage().locale,
    bufferPages: true,
    displayTitle: true,
    info: { Title: `${title}: ${subtitle}`, Creator: words("shell.name"), CreationDate: created },
  });
  const sheet = new Sheet(pdf, fonts);
  sheet.write(title, STYLES.title);
  sheet.write(subtitle, STYLES.subtitle);
  sheet.y += BETWEEN_BLOCKS;
  let turnStarted = performance.now();
  for (const block of blocks) {
    sheet.y += BETWEEN_BLOCKS;
    setBlock(sheet, block);
    if (performance.now() - turnStarted < TURN_MILLISECONDS) continue;
    await setImmediate();
    turnStarted = performance.now();
  }
  setHeadsAndFeet(sheet, document);
  pdf.end();
  yield* pdf;
}
