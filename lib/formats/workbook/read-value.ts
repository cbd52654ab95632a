import type { Parameter, Vocabulary } from "../../catalogue/catalogue";
import { decodeTable1 } from "../../catalogue/decode-table1";
import { decodeXml } from "../../catalogue/decode-xml";
import type { Table1Format, XmlFormat } from "../../catalogue/formats";
import type { Statement } from "../../network/elements";
import { formatOf } from "../../validation/value-schemas";
import { decimalText } from "../rinf-xml/spellings";
import { CellFault, unquoted, type Cell } from "./cell";
import { answerIn, chosen, codeChosen, optionsOf } from "./choices";
import { idIn } from "./columns";
import { readDate } from "./dates";
import type { Habits } from "./habits";
import { readNumber } from "./numbers";
import { applicabilityIn } from "./show-statement";

type Value = Pick<Statement, "value" | "label">;
/** Undefined where the format has no such value. */
type Reading = Value | CellFault | undefined;

const valued = (value: string | undefined): Reading => (value === undefined ? undefined : { value });
const withPoints = (text: string): string => text.replace(/(?<=\d),(?=\d)/g, ".");

function number(cell: Cell, habits: Habits, unit: string | undefined): Reading {
  const read = readNumber(cell, habits.decimalMark, unit);
  if (read instanceof CellFault) return read.rule === "unreadable-number" ? undefined : read;
  return { value: decimalText(read) };
}

const text = ({ text, type }: Cell): Reading =>
  type === "date" || type === "time" ? new CellFault("retyped-cell") : { value: text };

function listed(cell: Cell, { list, figure: place, orYesNo }: XmlFormat & { kind: "list" }): Reading {
  const code = place === "after" || place === "before" ? undefined : codeChosen(cell, list);
  if (code) return { value: code.code };
  const specification = /^other:\s*(.+)$/i.exec(cell.text)?.[1];
  const other = specification && list.byLabel("other");
  if (other) return { value: other.code, label: specification };

  const [, label, figure] = /^(.*?\S)(?:\s?[-/(]\s?|\s)(\d+(?:[.,]\d+)?)\)?$/.exec(cell.text) ?? [];
  const figured = place && label && figure && codeChosen({ text: label, type: "text" }, list);
  if (figured)
    return { value: withPoints(place === "before" ? `${figure} ${figured.code}` : `${figured.code} ${figure}`) };
  return orYesNo && !/^\d/.test(cell.text) ? valued(answerIn(cell.text)) : undefined;
}

function inXml(cell: Cell, { xml, unit }: Parameter, habits: Habits): Reading {
  const format = xml?.format;
  if (!format) return undefined;
  if (format.kind === "text") return text(cell);
  if (format.kind === "number") return number(cell, habits, unit);
  if (format.kind === "yes-no") return valued(answerIn(cell.text));
  if (format.kind === "list") return listed(cell, format);
  const written = withPoints(cell.text);
  const value = format.kind === "numbers" ? written.replace(/[\s+]+/g, " ").trim() : written.replace(/\s+\(/, "(");
  return typeof decodeXml(format, value) === "string" ? undefined : { value };
}

function inTable1(cell: Cell, parameter: Parameter, format: Table1Format, habits: Habits): Reading {
  const list = parameter.xml?.format.kind === "list" ? parameter.xml.format.list : undefined;
  const ifUsable = (value: string): Reading =>
    typeof decodeTable1(format, value, list) === "string" ? undefined : { value };
  switch (format.kind) {
    case "text":
    case "declaration":
    case "op-code":
      return text(cell);
    case "number":
      return number(cell, habits, parameter.unit);
    case "text-or-number":
      return number(cell, habits, parameter.unit) ?? text(cell);
    case "date": {
      const day = readDate(cell, habits.dateOrder);
      return day instanceof CellFault ? day : { value: day };
    }
    case "yes-no":
      return valued(answerIn(cell.text));
    case "yes-no-link": {
      const [word = "", ...link] = cell.text.split(/\s+/);
      const answer = answerIn(word);
      return valued(answer && [answer, ...link].join(" "));
    }
    case "one-of":
    case "many-of":
      return valued(chosen(cell, optionsOf(format), (option) => option)) ?? ifUsable(cell.text);
    case "load-capability":
      return ifUsable(cell.text.replace(/^(\w+)[\s/-]+(\d+)$/, "$1-$2"));
    case "location":
    case "gradient-chain":
      return ifUsable(withPoints(cell.text));
  }
}

/** One value as a person typed it, in the first of the vocabularies that can say it. */
export function readValue(
  cell: Cell,
  parameter: Parameter,
  vocabularies: readonly Vocabulary[],
  habits: Habits,
): Statement | CellFault {
  const [preferred = "own"] = vocabularies;
  const literal = unquoted(cell.text);
  const id = idIn(parameter, preferred);
  if (literal !== undefined) return { id, applicable: "Y", value: literal };
  const applicable = applicabilityIn(cell.text);
  if (applicable) return { id, applicable };

  const format = formatOf(parameter);
  for (const vocabulary of vocabularies) {
    const reading =
      vocabulary === "xml" ? inXml(cell, parameter, habits) : format && inTable1(cell, parameter, format, habits);
    if (reading instanceof CellFault) return reading;
    if (reading) return { id: idIn(parameter, vocabulary), applicable: "Y", ...reading };
  }
  // Validation warns of what cannot be used. But a number that is no label must not pass for a code.
  const passesForCode =
    preferred === "xml" && parameter.xml && typeof decodeXml(parameter.xml.format, cell.text) !== "string";
  if (passesForCode) return new CellFault("unknown-choice");
  return cell.type === "date" || cell.type === "time"
    ? new CellFault("retyped-cell")
    : { id, applicable: "Y", value: cell.text };
}
