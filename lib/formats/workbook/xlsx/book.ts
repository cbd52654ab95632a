import { posix } from "node:path";
import { ReadingStopped } from "../../delivery";
import { exceeded } from "../../limits";
import { detached, localName } from "../../xml/text";
import { unescaped, type Parts } from "./scan";

export type NumberStyle = "number" | "percent" | "date" | "time";

/** What the sheets of a workbook share (ECMA-376, part 1, section 18). */
export interface Book {
  readonly sheets: readonly { readonly name: string; readonly path: string }[];
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  /** Days to add to a date's serial number. Old Macs count from 1904. */
  readonly epochDays: number;
}

interface Relation {
  readonly id: string;
  readonly type: string;
  readonly path: string;
}

/** No workbook of Excel's has as many styles, sheets or parts. */
const MOST_ITEMS = 100_000;

function addTo<Item>(items: Item[], item: Item, parts: Parts, path: string): void {
  if (items.push(item) > MOST_ITEMS) throw parts.damaged(path);
}

async function relationsOf(parts: Parts, path: string): Promise<Relation[]> {
  const folder = posix.dirname(path);
  const relations: Relation[] = [];
  await parts.visit(posix.join(folder, "_rels", `${posix.basename(path)}.rels`), {
    open(name, { Id = "", Type = "", Target = "" }) {
      const relation = { id: Id, type: posix.basename(Type), path: posix.resolve("/", folder, Target).slice(1) };
      if (name === "Relationship") addTo(relations, relation, parts, path);
    },
  });
  return relations;
}

async function readStrings(parts: Parts, path: string): Promise<string[]> {
  const strings: string[] = [];
  let [current, isText, isPhonetic, characters] = ["", false, false, 0];
  const { file, limits } = parts;
  await parts.visit(path, {
    open(name) {
      isPhonetic ||= name === "rPh";
      isText = name === "t" && !isPhonetic;
    },
    text(text) {
      if (isText) current += text;
      if (current.length > limits.elementCharacters)
        throw new ReadingStopped(file, exceeded("elementCharacters", limits));
      if ((characters += text.length) > limits.workbookCharacters)
        throw new ReadingStopped(file, exceeded("workbookCharacters", limits));
    },
    close(name) {
      isText = false;
      if (name === "rPh") isPhonetic = false;
      if (name !== "si") return;
      if (strings.push(detached(unescaped(current))) > limits.workbookCells)
        throw new ReadingStopped(file, exceeded("workbookCells", limits));
      current = "";
    },
  });
  return strings;
}

function styleOf(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if (id === 9 || id === 10) return "percent";
    if ((id >= 14 && id <= 17) || id === 22) return "date";
    return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? "time" : "number";
  }
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (letters.includes("%")) return "percent";
  return /[dy]|mmm/i.test(letters) ? "date" : /[hs]/i.test(letters) ? "time" : "number";
}

async function readStyles(parts: Parts, path: string): Promise<NumberStyle[]> {
  const codes: [string | undefined, string | undefined][] = [];
  const ids: string[] = [];
  let section = "";
  await parts.visit(path, {
    open(name, { numFmtId, formatCode }) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
      if (name === "numFmt" && section === "numFmts") addTo(codes, [numFmtId, formatCode?.slice(0, 255)], parts, path);
      if (name === "xf" && section === "cellXfs") addTo(ids, numFmtId ?? "0", parts, path);
    },
  });
  const codeOf = new Map(codes);
  return ids.map((id) => styleOf(Number(id), codeOf.get(id)));
}

export async function readBook(parts: Parts): Promise<Book> {
  const path = (await relationsOf(parts, "")).find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const relations = await relationsOf(parts, path);
  const sheetPaths = new Map(relations.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const sheets = new Map<string, string>();
  let epochDays = 0;
  await parts.visit(path, {
    open(name, attributes) {
      if (name === "workbookPr" && /^(1|true)$/.test(attributes.date1904 ?? "")) epochDays = 1462;
      const id = name === "sheet" && Object.entries(attributes).find(([key]) => localName(key) === "id")?.[1];
      const sheetPath = id && sheetPaths.get(id);
      if (sheetPath) sheets.set(sheetPath, unescaped(attributes.name ?? ""));
    },
  });
  const [strings, styles] = ["sharedStrings", "styles"].map((wanted) => relations.find(({ type }) => type === wanted));
  return {
    sheets: Array.from(sheets, ([path, name]) => ({ name, path })),
    strings: strings ? await readStrings(parts, strings.path) : [],
    styles: styles ? await readStyles(parts, styles.path) : [],
    epochDays,
  };
}
