import { columnLetters } from "../cell";
import { FIRST_SERIAL_DAY, serialOf } from "../dates";

const SCHEMAS = "http://schemas.openxmlformats.org";
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
export const OPENING = `${DECLARATION}<worksheet ${SPREADSHEET}>`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export const escaped = (text: string): string =>
  text.replace(/[&<>"]|_(?=x[\da-f]{4}_)/gi, (sign) => (sign === "_" ? "_x005F_" : `&#${sign.charCodeAt(0)};`));

/** Places in `cellXfs`, below. */
export const STYLE = { number: 0, text: 1, date: 2, header: 3, paragraph: 4, title: 5, localDate: 6 } as const;
export type Style = keyof typeof STYLE;

/** A text is never a formula here, whatever it begins with. */
export function cellMarkup(index: number, row: number, text: string, style: Style): string {
  const start = `<c r="${columnLetters(index)}${row}" s="${STYLE[style]}"`;
  if (style === "number" && /^-?\d+(\.\d+)?$/.test(text)) return `${start}><v>${text}</v></c>`;
  const isDate = style === "date" || style === "localDate";
  const serial = isDate && /^\d{4}-\d\d-\d\d$/.test(text) && text >= FIRST_SERIAL_DAY && serialOf(text);
  return serial ? `${start}><v>${serial}</v></c>` : `${start} t="inlineStr"><is><t>${escaped(text)}</t></is></c>`;
}

export const rowMarkup = (row: number, cells: readonly string[], traits = ""): string =>
  `<row r="${row}"${traits}>${cells.join("")}</row>`;

const font = (traits: string): string => `<font>${traits}<name val="Calibri"/></font>`;
const WRAPPED = ' applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>';
const format = (numberFormat: number, fontId = 0, fill = 0, end = "/>"): string =>
  `<xf numFmtId="${numberFormat}" fontId="${fontId}" fillId="${fill}" borderId="0" xfId="0" applyNumberFormat="1"${end}`;

/** The built-in format that a spreadsheet shows as its reader's own short date. */
const READERS_DATE = 14;

const STYLES = `<styleSheet ${SPREADSHEET}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
<fonts count="3">${['<sz val="11"/>', '<b/><sz val="10"/>', '<b/><sz val="13"/>'].map(font).join("")}</fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFE3EAF3"/></patternFill></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="7">${format(0)}${format(49)}${format(164)}${format(49, 1, 2, WRAPPED)}${format(0, 0, 0, WRAPPED)}${format(0, 2)}${format(READERS_DATE)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

export const sheetPath = (index: number): string => `xl/worksheets/sheet${index + 1}.xml`;

const relations = (targets: readonly (readonly [type: string, path: string])[]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(([type, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATION}/${type}" Target="${path}"/>`)
    .join("")}</Relationships>`;

/** By path, all that a workbook holds beside its sheets. */
export function frameOf(sheets: readonly { name: string; isHidden?: boolean }[]): Record<string, string> {
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${CONTENT}.${type}+xml"/>`;
  const entries = sheets.map(
    ({ name, isHidden }, index) =>
      `<sheet name="${escaped(name)}" sheetId="${index + 1}"${isHidden ? ' state="hidden"' : ""} r:id="rId${index + 1}"/>`,
  );
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${override("xl/workbook.xml", "sheet.main")}${override("xl/styles.xml", "styles")}
${sheets.map((_, index) => override(sheetPath(index), "worksheet")).join("")}</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${SPREADSHEET} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>${entries.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations([
      ...sheets.map((_, index) => ["worksheet", sheetPath(index).replace("xl/", "")] as const),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": STYLES,
  };
}
