import type { ElementKind } from "../../../catalogue/element-kinds";
import { columnLetters } from "../cell";
import { headerOf, typeOf, type Column } from "../columns";
import { namingFields } from "../fields";
import { choicesOf, hintOf } from "../guidance";
import { WORDS } from "../words";
import { cellMarkup, escaped, OPENING, rowMarkup, STYLE } from "./markup";

/** Below the last row, that have lists too. Some programs unfold a whole column's list into a million cells. */
const SPARE_ROWS = 500;
const HINT_CHARACTERS = 255;

export function instructionsSheet(): string {
  const rows = Object.values(WORDS.instructions).map((text, index) =>
    rowMarkup(
      index + 1,
      [cellMarkup(0, index + 1, text, index === 0 ? "title" : "paragraph")],
      ` ht="${10 + 15 * Math.ceil(text.length / 115)}" customHeight="1"`,
    ),
  );
  const view = '<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>';
  return `${OPENING}${view}<cols><col min="1" max="1" width="120" customWidth="1"/></cols><sheetData>${rows.join("")}</sheetData></worksheet>`;
}

/** The hidden sheet behind the drop-down lists, one to a row. */
export class Lists {
  private readonly rows: string[] = [];
  private readonly ranges = new Map<string, string>();

  rangeOf(choices: readonly string[]): string {
    const key = choices.join("\n");
    let range = this.ranges.get(key);
    if (!range) {
      const row = this.rows.length + 1;
      this.rows.push(
        rowMarkup(
          row,
          choices.map((choice, index) => cellMarkup(index, row, choice, "text")),
        ),
      );
      this.ranges.set(key, (range = `${WORDS.sheet.lists}!$A$${row}:$${columnLetters(choices.length - 1)}$${row}`));
    }
    return range;
  }

  sheet(): string {
    return `${OPENING}<sheetData>${this.rows.join("")}</sheetData></worksheet>`;
  }
}

/** A list offers values, but refuses none: a cell may hold several. */
function validationOf(column: Column, index: number, lastRow: number, lists: Lists): string[] {
  const [choices, hint, letters] = [choicesOf(column), hintOf(column), columnLetters(index)];
  if (choices.length === 0 && !hint) return [];
  const prompt = hint ? ` showInputMessage="1" prompt="${escaped(hint.slice(0, HINT_CHARACTERS))}"` : "";
  const traits = `allowBlank="1" showErrorMessage="0"${prompt} sqref="${letters}2:${letters}${lastRow}"`;
  if (choices.length === 0) return [`<dataValidation ${traits}/>`];
  return [`<dataValidation type="list" ${traits}><formula1>${lists.rangeOf(choices)}</formula1></dataValidation>`];
}

function columnMarkup(column: Column, index: number): string {
  const nameLength = headerOf(column)[0]?.length ?? 0;
  const isWide = column.key === "name" || column.key === "locations";
  const width =
    column.type === "field" && !isWide
      ? column.key === "direction"
        ? 19
        : 15
      : Math.min(Math.max(24, Math.ceil(nameLength / 3) + 4), 44);
  const hidden = column.key === "companion" ? ' hidden="1"' : "";
  return `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${STYLE[typeOf(column)]}" customWidth="1"${hidden}/>`;
}

/** The sheet of one kind of element, with its headers and its naming columns frozen. */
export async function* elementSheet(
  kind: ElementKind,
  columns: readonly Column[],
  lists: Lists,
  rows: AsyncIterable<readonly ReadonlyMap<string, readonly string[]>[]> | readonly [],
): AsyncIterable<string> {
  const frozen = namingFields(kind).length;
  const pane = `<pane xSplit="${frozen}" ySplit="1" topLeftCell="${columnLetters(frozen)}2" activePane="bottomRight" state="frozen"/>`;
  const headers = columns.map((column, index) => cellMarkup(index, 1, headerOf(column, kind).join("\n"), "header"));
  yield `${OPENING}<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  yield `<cols>${columns.map(columnMarkup).join("")}</cols><sheetData>${rowMarkup(1, headers, ' ht="70" customHeight="1"')}`;

  let number = 1;
  const filled = (cells: ReadonlyMap<string, readonly string[]>): string[] =>
    columns.map((column, index) => {
      const text = cells.get(column.key)?.[column.part];
      return text ? cellMarkup(index, number, text, typeOf(column)) : "";
    });
  for await (const batch of rows) yield batch.map((cells) => rowMarkup(++number, filled(cells))).join("");

  // The filter spans the hidden column too, so that sorting takes it along.
  const filter = `<autoFilter ref="A1:${columnLetters(columns.length - 1)}${number}"/>`;
  const lastRow = number + SPARE_ROWS;
  const validations = columns.flatMap((column, index) => validationOf(column, index, lastRow, lists));
  const numbersAsText = `<ignoredErrors><ignoredError sqref="A1:${columnLetters(columns.length - 1)}${lastRow}" numberStoredAsText="1"/></ignoredErrors>`;
  yield `</sheetData>${filter}<dataValidations count="${validations.length}">${validations.join("")}</dataValidations>${numbersAsText}</worksheet>`;
}
