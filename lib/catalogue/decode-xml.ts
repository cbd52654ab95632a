import type { Code } from "./code-list";
import { parseDecimal, parseYesNo, type Datum, type Fault } from "./datum";
import type { XmlFormat } from "./formats";

type ListFormat = Extract<XmlFormat, { kind: "list" }>;

/** Reads a trimmed, non-empty `Value` of the XML. */
export function decodeXml(format: XmlFormat, text: string): Datum | Fault {
  switch (format.kind) {
    case "text":
      return /^(NYA|-+)$/i.test(text) ? "placeholder" : { kind: "text", text };
    case "yes-no":
      return parseYesNo(text) ?? "malformed";
    case "number": {
      const number = parseDecimal(text);
      return number === undefined ? "malformed" : { kind: "number", number };
    }
    case "numbers": {
      const numbers = text
        .split(/[\s+]+/)
        .filter(Boolean)
        .map(parseDecimal);
      return numbers.length === format.count && numbers.every((number) => number !== undefined)
        ? { kind: "numbers", numbers }
        : "malformed";
    }
    case "gradient-step":
      return decodeGradientStep(text);
    case "list":
      return decodeCode(format, text);
    case "location":
      // The XML gives locations as attributes, never as one value.
      return "malformed";
  }
}

function decodeGradientStep(text: string): Datum | Fault {
  const [, gradient = "", place] = /^([^()\s]+)\s*(?:\(([^()]*)\))?$/.exec(text) ?? [];
  const millimetresPerMetre = parseDecimal(gradient);
  const kilometre = place === undefined ? null : parseDecimal(place.trim());
  if (millimetresPerMetre === undefined || kilometre === undefined) return "malformed";
  return { kind: "gradients", steps: [{ millimetresPerMetre, kilometre }] };
}

function decodeCode({ list, figure: figurePlace, orYesNo }: ListFormat, text: string): Datum | Fault {
  const answer = orYesNo && parseYesNo(text);
  if (answer) return answer;

  const words = figurePlace ? text.split(/\s+/) : [text];
  const [codeText = "", figureText, ...rest] = figurePlace === "before" ? words.reverse() : words;
  const figure = figureText === undefined ? undefined : parseDecimal(figureText);
  const figureNeeded = figureText !== undefined || figurePlace === "after" || figurePlace === "before";
  if (rest.length > 0 || (figureNeeded && figure === undefined)) return "malformed";

  const code = list.byCode(codeText);
  if (!code) return "unknown-code";
  return { kind: "choice", label: code.label ?? code.code, code: code.code, ...(figure !== undefined && { figure }) };
}

/** The code that an `OptionalValue` names. Labels in other words or languages name none. */
export function codeOfLabel({ list, figure }: ListFormat, label: string): Code | undefined {
  return list.byLabel(label) ?? (figure === "after" ? list.byLabel(label.trim().split(/[\s/-]/)[0] ?? "") : undefined);
}
