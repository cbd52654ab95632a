import { TONES } from "../report/tones";
import { INK, MUTED, TEXT_WIDTH, type Block } from "./document";
import { setDrawing } from "./set-drawing";
import { setFacts, setTable } from "./set-table";
import { STYLES, type Sheet } from "./sheet";

type Of<Kind extends Block["kind"]> = Extract<Block, { kind: Kind }>;

/** What a heading keeps beneath it, so that it never ends a page. */
const [AFTER_HEADING, AFTER_TITLE] = [90, 40];

function setHeading(sheet: Sheet, text: string): void {
  sheet.y += 10;
  sheet.keep(AFTER_HEADING);
  sheet.pdf.outline.addItem(text);
  sheet.write(text, STYLES.heading);
  sheet.rule(sheet.y + 1, INK);
  sheet.y += 1;
}

function setVerdict(sheet: Sheet, { tone, text }: Of<"verdict">): void {
  const [box, padding] = [{ x: 40, width: TEXT_WIDTH - 52 }, 10];
  const textHeight = sheet.heightOf(text, STYLES.verdict, box);
  const [top, height] = [sheet.y, textHeight + 2 * padding];
  sheet.shade(height, TONES[tone].wash);
  sheet.shade(height, TONES[tone].colour, 3);
  sheet.mark(tone, 12, top + height / 2 - 9, 18);
  sheet.write(text, STYLES.verdict, box, top + padding + 0.5);
  sheet.y = top + height;
}

function setEntry(sheet: Sheet, { tone, title, aside, lines }: Of<"entry">): void {
  const [x, asideWidth] = [16, 150];
  sheet.keep(AFTER_TITLE);
  const top = sheet.y;
  sheet.mark(tone, 0, top + 0.5, 10);
  sheet.write(aside, STYLES.label, { x: TEXT_WIDTH - asideWidth, align: "right" }, top + 1);
  sheet.write(title, STYLES.strong, { x, width: TEXT_WIDTH - asideWidth - x }, top);
  for (const { text, minor } of lines) {
    if (!minor) sheet.y += 1.5;
    sheet.keep(minor ? 10 : 22);
    sheet.write(text, minor ? STYLES.minor : STYLES.cell, { x });
  }
  sheet.y += 3;
  sheet.rule();
}

function setSignature(sheet: Sheet, { heading, statement, fields }: Of<"signature">): void {
  const [gap, room] = [16, 44];
  sheet.keep(sheet.heightOf(statement, STYLES.body) + room + 60);
  setHeading(sheet, heading);
  sheet.y += 6;
  sheet.write(statement, STYLES.body);
  const [line, width] = [sheet.y + room, (TEXT_WIDTH + gap) / fields.length - gap];
  for (const [index, field] of fields.entries()) {
    const box = { x: index * (width + gap), width };
    sheet.rule(line, MUTED, box);
    sheet.write(field, STYLES.label, box, line + 3);
  }
}

export function setBlock(sheet: Sheet, block: Block): void {
  switch (block.kind) {
    case "heading":
      setHeading(sheet, block.text);
      break;
    case "paragraph":
      sheet.keep(24);
      sheet.write(block.text, block.minor ? STYLES.minor : STYLES.body);
      break;
    case "verdict":
      setVerdict(sheet, block);
      break;
    case "facts":
      setFacts(sheet, block.rows, block.paired ?? false);
      break;
    case "table":
      setTable(sheet, block.columns, block.rows);
      break;
    case "entry":
      setEntry(sheet, block);
      break;
    case "drawing":
      setDrawing(sheet, block.drawing);
      break;
    case "signature":
      setSignature(sheet, block);
      break;
  }
}
