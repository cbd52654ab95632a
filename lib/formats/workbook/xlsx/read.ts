import { ReadingStopped, type Delivered } from "../../delivery";
import { exceeded, type Limits } from "../../limits";
import { decimalText } from "../../rinf-xml/spellings";
import type { Source } from "../../source";
import { totalSize } from "../../zip";
import { columnIndex, textCell, type Cell, type Row } from "../cell";
import { dayOfSerial } from "../dates";
import { readWorkbook } from "../read";
import { readBook, type Book } from "./book";
import { Parts, unescaped, type Attributes } from "./scan";

const MOST_COLUMNS = 16_384;

/** Beyond 15 digits, a formula's result has only the noise of binary fractions. */
const rounded = (number: number): string => decimalText(Number(number.toPrecision(15)));

function numberCell(written: string, { s }: Attributes, { styles, epochDays }: Book): Cell {
  const number = Number(written);
  if (!Number.isFinite(number)) return { text: written, type: "error" };
  const style = styles[Number(s ?? 0)];
  const day = style === "date" && dayOfSerial(number + epochDays);
  if (day) return { text: day, type: "date" };
  if (style === "percent") return { text: `${rounded(number * 100)}%`, type: "number" };
  if (style !== "time" && style !== "date") return { text: rounded(number), type: "number" };
  const minutes = Math.round(number * 24 * 60);
  return { text: `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`, type: "time" };
}

/** A formula is never run: its saved result counts. */
function cellOf(
  attributes: Attributes,
  value: string | undefined,
  formula: string | undefined,
  book: Book,
): Cell | undefined {
  const { t: type = "n" } = attributes;
  if (value === undefined || (value === "" && type !== "str"))
    return formula === undefined ? undefined : { text: `=${formula}`, type: "formula" };
  switch (type) {
    case "n":
      return numberCell(value, attributes, book);
    case "s": {
      const text = book.strings[Number(value)];
      return text === undefined ? { text: "#REF!", type: "error" } : textCell(text, "text");
    }
    case "b":
      return { text: value === "1" ? "TRUE" : "FALSE", type: "text" };
    case "e":
      return { text: value, type: "error" };
    case "d":
      return { text: value.slice(0, 10), type: "date" };
    default:
      return textCell(unescaped(value), "text");
  }
}

async function* rowsOf(parts: Parts, path: string, book: Book, onChunk: (bytes: number) => void): AsyncIterable<Row[]> {
  const rows: Row[] = [];
  let cells: (Cell | undefined)[] = [];
  let attributes: Attributes = {};
  let value: string | undefined, formula: string | undefined;
  let [number, index, rowCharacters, within, isPhonetic] = [0, -1, 0, "", false];
  const chunks = parts.scan(path, {
    open(name, given) {
      within = name;
      if (name === "c") {
        [attributes, value, formula] = [given, undefined, undefined];
        index = given.r ? columnIndex(given.r) : index + 1;
        if (index < 0 || index >= MOST_COLUMNS) throw parts.damaged(path);
      } else if (name === "v" || name === "t") value ??= "";
      else if (name === "f") formula = "";
      else if (name === "rPh") isPhonetic = true;
      else if (name === "row") [number, index, rowCharacters, cells] = [Number(given.r) || number + 1, -1, 0, []];
    },
    text(text) {
      if (within === "f") formula = (formula ?? "") + text;
      else if (within === "v" || (within === "t" && !isPhonetic)) value = (value ?? "") + text;
      else return;
      rowCharacters += text.length;
      if (rowCharacters > parts.limits.elementCharacters)
        throw new ReadingStopped(parts.file, exceeded("elementCharacters", parts.limits));
    },
    close(name) {
      within = "";
      const cell = name === "c" && cellOf(attributes, value, formula, book);
      if (cell) cells[index] = cell;
      else if (name === "rPh") isPhonetic = false;
      else if (name === "row" && cells.length > 0) rows.push({ number, cells });
    },
  });
  for await (const bytes of chunks) {
    yield rows.splice(0);
    onChunk(bytes);
  }
}

export async function* readXlsx(
  file: string,
  entries: readonly Source[],
  limits: Limits,
  onProgress: (fraction: number) => void,
): AsyncIterable<readonly Delivered[]> {
  const parts = new Parts(file, entries, limits);
  const book = await readBook(parts);
  const total = totalSize(entries);
  let done = 0;
  const onChunk = (bytes: number): void => onProgress((done += bytes) / total / 2);
  const sheets = book.sheets.map(({ name, path }) => ({ name, rows: rowsOf(parts, path, book, onChunk) }));
  yield* readWorkbook(sheets, { source: file, limits, onProgress: (fraction) => onProgress((1 + fraction) / 2) });
}
