/** The rules write their two values in English, as data (lib/compatibility/wording.ts). Here they get the language. */
import { UNITS } from "../compatibility/wording";
import { currentLanguage, ENGLISH } from "./language";
import { conventions } from "./local";
import { words } from "./words";

/** A figure or a range before its unit and a space. "DC 1.5kV" and "1.1.1.2" are names. */
const QUANTITY = new RegExp(String.raw`(?<![\w.])[\d.?–-]+(?= (${UNITS.join("|")})(?![\p{L}\d]))`, "gu");

/** No label has more commas than this. */
const MOST_PARTS = 4;

function itemWords(item: string): string {
  const local = conventions();
  if (local.hasTerm(item)) return local.term(item);
  const [, subject, which = ""] = /^ETCS (level|version) (\S+)$/.exec(item) ?? [];
  if (subject) return words(`check.etcs.${subject === "level" ? "level" : "version"}`, { which });
  // A term may have a remark after it, such as a document or a metal content.
  const split = [...item.matchAll(/ [(\d]/g)].findLast(({ index }) => local.hasTerm(item.slice(0, index)))?.index ?? 0;
  const rest = item.slice(split).replace(QUANTITY, (figures) => local.decimals(figures));
  return local.term(item.slice(0, split)) + local.day(rest);
}

function listWords(list: string): string {
  const [parts, items]: [string[], string[]] = [list.split(", "), []];
  while (parts.length > 0) {
    let count = Math.min(parts.length, MOST_PARTS);
    while (count > 1 && !conventions().hasTerm(parts.slice(0, count).join(", "))) count--;
    items.push(itemWords(parts.splice(0, count).join(", ")));
  }
  return items.join(", ");
}

/** What a manager has written in prose stays as it is. */
export function ruleValueWords(value: string): string {
  const local = conventions();
  if (currentLanguage().code === ENGLISH.code || local.hasTerm(value)) return local.term(value);
  return value.split("; ").map(listWords).join("; ");
}
