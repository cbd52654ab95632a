import { TEXT_WIDTH, WASH, type Column } from "./document";
import { STYLES, type Box, type Sheet, type Style } from "./sheet";

const [ACROSS, DOWN] = [4, 2.2];

/** A longer cell runs on over the page's end, so its row need not wait for a page of its own. */
const MOST_KEPT_TOGETHER = 200;

function boxesOf(columns: readonly Omit<Column, "name">[]): Box[] {
  const unit = TEXT_WIDTH / columns.reduce((sum, { share }) => sum + share, 0);
  let left = 0;
  return columns.map(({ share, figures }) => {
    const x = left + ACROSS;
    left += share * unit;
    return { x, width: share * unit - 2 * ACROSS, align: figures ? "right" : "left" };
  });
}

type StyleOf = (column: number) => Style;

const heightOf = (sheet: Sheet, cells: readonly string[], boxes: readonly Box[], styleOf: StyleOf): number =>
  2 * DOWN + Math.max(...cells.map((cell, column) => sheet.heightOf(cell || " ", styleOf(column), boxes[column])));

function setRow(sheet: Sheet, cells: readonly string[], boxes: readonly Box[], styleOf: StyleOf, height: number): void {
  const top = sheet.y;
  const { page } = sheet.pdf;
  for (const [column, cell] of cells.entries()) sheet.write(cell, styleOf(column), boxes[column], top + DOWN + 0.5);
  sheet.y = sheet.pdf.page === page ? top + height : sheet.y + DOWN;
  sheet.rule();
}

/** The column headings come again on each page. */
export function setTable(sheet: Sheet, columns: readonly Column[], rows: readonly (readonly string[])[]): void {
  const [boxes, names] = [boxesOf(columns), columns.map(({ name }) => name)];
  const headHeight = heightOf(sheet, names, boxes, () => STYLES.column);
  const setHead = (): void => {
    sheet.shade(headHeight, WASH);
    setRow(sheet, names, boxes, () => STYLES.column, headHeight);
  };
  sheet.keep(3 * headHeight);
  setHead();
  for (const cells of rows) {
    const height = heightOf(sheet, cells, boxes, () => STYLES.cell);
    if (sheet.keep(height)) setHead();
    setRow(sheet, cells, boxes, () => STYLES.cell, height);
  }
}

type Fact = readonly [label: string, value: string];

const LONGEST_PAIRED = 36;

function inPairs(facts: readonly Fact[]): (readonly string[])[] {
  const isShort = ([, value]: Fact): boolean => value.length <= LONGEST_PAIRED;
  const short = facts.filter(isShort);
  const half = Math.ceil(short.length / 2);
  const pairs = short.slice(0, half).map((fact, index) => [...fact, ...(short[half + index] ?? ["", ""])]);
  return [...pairs, ...facts.filter((fact) => !isShort(fact))];
}

const ONE_FACT = boxesOf([3, 7].map((share) => ({ share })));
const TWO_FACTS = boxesOf([3, 2, 3, 2].map((share) => ({ share })));

export function setFacts(sheet: Sheet, facts: readonly Fact[], paired: boolean): void {
  const styleOf: StyleOf = (column) => (column % 2 === 0 ? STYLES.label : STYLES.cell);
  for (const cells of paired ? inPairs(facts) : facts) {
    const boxes = cells.length > ONE_FACT.length ? TWO_FACTS : ONE_FACT;
    const height = heightOf(sheet, cells, boxes, styleOf);
    sheet.keep(Math.min(height, MOST_KEPT_TOGETHER));
    setRow(sheet, cells, boxes, styleOf, height);
  }
}
