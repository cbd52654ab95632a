/** Changes that keep a file's syntax, and so reach what lies behind its parser. */
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { INHERITED_NAMES, oddVariant } from "./odd-values";

/** A change of one match of the pattern. `replace` also gets some other match in the same text. */
const atOne = (pattern, dice, replace) => (text) => {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const [{ 0: found, index }, [other]] = [dice.pick(matches), dice.pick(matches)];
  return text.slice(0, index) + replace(found, other) + text.slice(index + found.length);
};

const everywhere = (pattern, dice, replace) => (text) =>
  text.replaceAll(dice.pick(text.match(pattern) ?? ["\0"]), replace);

const XML_VALUE = /(?<=(?<!xmlns(:\w+)?)=")[^"]*(?=")|(?<=>)[^<\s][^<]*(?=<)/g;
const XML_NAME = /(?<=<)[\w:]+|\w+(?==")/g;
const XML_START = /<([\w:]+)[^<>]*>/g;
const inXml = (text) => text.replace(/[&<>"\r\n\t]/g, (character) => `&#${character.charCodeAt(0)};`);

function someElement(xml, { pick }) {
  const { 0: tag, 1: name, index: start } = pick([...xml.matchAll(XML_START)]) ?? { 0: "/>", index: 0 };
  const end = tag.endsWith("/>") ? start + tag.length : xml.indexOf(`</${name}>`, start) + name.length + 3;
  return { start, end: Math.max(start, end), name, markup: xml.slice(start, end) };
}

export function mutateXml(original, dice) {
  const atElement = (replace) => (xml) => {
    const { start, end, name, markup } = someElement(xml, dice);
    return xml.slice(0, start) + replace(markup, someElement(xml, dice).markup, name) + xml.slice(end);
  };
  const oddValue = atOne(XML_VALUE, dice, (value) => inXml(oddVariant(value, dice)));
  return dice.change(original, [
    ...Array(5).fill(oddValue),
    atOne(XML_VALUE, dice, (_, other) => other),
    atOne(/ [\w:]+="[^"]*"/g, dice, (_, other) => dice.pick(["", other])),
    everywhere(XML_NAME, dice, () => dice.pick(INHERITED_NAMES)),
    atElement((own, other, name) => dice.pick(["", `<${name}/>`, other, own + other, own.repeat(dice.pick([2, 15]))])),
    atElement((own, _, name) => `<${name}>`.repeat(dice.pick([1, 40])) + own + `</${name}>`),
  ]);
}

export function mutateCsv(original, dice) {
  const { below, pick } = dice;
  const atRow = (replace) => (rows) => {
    const at = below(rows.length);
    return rows.toSpliced(at, 1, ...replace(rows[at] ?? [], rows));
  };
  const someFilled = (row = []) => pick(row.flatMap((cell, index) => (cell ? index : []))) ?? 0;
  const atCell = (replace) =>
    atRow((row, rows) => {
      const at = dice.oneIn(5) ? below(row.length) : someFilled(row);
      return [row.toSpliced(at, 1, replace(row[at] ?? "", pick(rows) ?? []))];
    });
  const rows = dice.change(parse(original, { bom: true }), [
    ...Array(4).fill(atCell((cell) => oddVariant(cell, dice))),
    atCell((_, other) => other[someFilled(other)] ?? ""),
    atRow((row, all) => pick([[], [row, row], [row, pick(all) ?? []], [row.slice(1)], [["", ...row]]])),
    (all, at = below(all[0]?.length ?? 0)) => all.map((row) => row.toSpliced(at, 1)),
    (all, at = below(all[0]?.length ?? 0)) => all.map((row) => [...row, row[at] ?? ""]),
  ]);
  return stringify(rows, { delimiter: pick([",", ",", ";", "\t"]) });
}

const TURTLE_TEXT = /"(?:[^"\\\n]|\\.)*"/g;
const TURTLE_TERM = /"(?:[^"\\\n]|\\.)*"(\^\^[\w:]+|@\w+)?|<[^<>\s]*>|(?<=\s)[\w-]*:[\w%-]+/g;

export function mutateTurtle(original, dice) {
  const oddLiteral = atOne(TURTLE_TEXT, dice, (text) => JSON.stringify(oddVariant(text.slice(1, -1), dice)));
  const oddEnding = () => dice.pick([...INHERITED_NAMES, "%", "%ff", "%00", ""]);
  return dice.change(original, [
    ...Array(3).fill(oddLiteral),
    // Another term of the same file makes cycles, and parts with two owners.
    ...Array(2).fill(atOne(TURTLE_TERM, dice, (_, other) => other)),
    atOne(TURTLE_TERM, dice, (own, other) => dice.pick([`${own}, ${other}`, "[]", `( ${own} )`, "1e999", "true"])),
    atOne(/(?<=[:/#])[\w-]+(?=[>\s])/g, dice, oddEnding),
    everywhere(/(?<=[:/#])[\w-]{3,}(?=[>\s])/g, dice, oddEnding),
    atOne(/^.*;\n/gm, dice, (own, other) => dice.pick(["", own + other])),
  ]);
}
