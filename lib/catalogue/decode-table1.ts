import { foldLabel, type CodeList } from "./code-list";
import { isCalendarDay, parseDecimal, parseYesNo, type Datum, type Fault, type GradientStep } from "./datum";
import type { Table1Format } from "./formats";

type OptionsFormat = Extract<Table1Format, { kind: "one-of" | "many-of" }>;

/**
 * Reads a trimmed, non-empty value in a Table 1 format. It reads whatever has a meaning:
 * whether the value also keeps to its format is for validation to say.
 * `list` is the XML's list for the same parameter, if there is one.
 */
export function decodeTable1(format: Table1Format, text: string, list?: CodeList): Datum | Fault {
  switch (format.kind) {
    case "text":
    case "declaration":
    case "op-code":
      return { kind: "text", text };
    case "date":
      return isCalendarDay(text) ? { kind: "text", text } : "malformed";
    case "number":
    case "text-or-number": {
      const number = parseDecimal(text);
      if (number !== undefined) return { kind: "number", number };
      return format.kind === "number" ? "malformed" : { kind: "text", text };
    }
    case "yes-no":
      return parseYesNo(text) ?? "malformed";
    case "yes-no-link": {
      const [, answer, link] = /^([YN])(?:\s+(.+))?$/is.exec(text) ?? [];
      return answer ? { kind: "yes-no", yes: answer.toUpperCase() === "Y", ...(link && { link }) } : "malformed";
    }
    case "one-of":
    case "many-of":
      return decodeOption(format, text, list);
    case "load-capability":
      return decodeLoadCapability(text, list);
    case "location":
      return decodeLocation(text);
    case "gradient-chain":
      return decodeGradientChain(text);
  }
}

function decodeOption(format: OptionsFormat, text: string, list?: CodeList): Datum | Fault {
  const other = /^other(?::\s*(.+))?$/is.exec(text);
  if (other && format.other) {
    const label = other[1] ?? "other";
    const code = list?.byLabel(label);
    return { kind: "choice", label: code?.label ?? label, code: code?.code ?? null };
  }
  const options = format.orNone ? [...format.options, "none"] : format.options;
  const option = options.find((candidate) => foldLabel(candidate) === foldLabel(text));
  if (option === undefined) return "unknown-code";
  const equals = list?.codes.filter((code) => code.table1 === option) ?? [];
  const code = list?.byLabel(option) ?? (equals.length === 1 ? equals[0] : undefined);
  return { kind: "choice", label: code?.label ?? option, code: code?.code ?? null };
}

function decodeLoadCapability(text: string, list?: CodeList): Datum | Fault {
  const [, category, speed] = /^(\w+)\s*-\s*(\d+)$/.exec(text) ?? [];
  if (!category) return "malformed";
  const code = list?.byLabel(category);
  return code?.label ? { kind: "choice", label: code.label, code: code.code, figure: Number(speed) } : "unknown-code";
}

function decodeLocation(text: string): Datum | Fault {
  const words = text.split(/\s+/);
  const [latitude, longitude, kilometre] = words.slice(0, 3).map(parseDecimal);
  if (latitude === undefined || longitude === undefined || kilometre === undefined) return "malformed";
  return { kind: "location", latitude, longitude, kilometre, line: words.slice(3).join(" ") || null };
}

function decodeGradientChain(text: string): Datum | Fault {
  // Splitting at the places leaves gradient, place, gradient, place, …, gradient.
  const parts = text.split(/\(([^()]*)\)/).map((part) => part.trim());
  const steps: GradientStep[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const millimetresPerMetre = parseDecimal(parts[index] ?? "");
    const kilometre = index === 0 ? null : parseDecimal(parts[index - 1]?.split(/\s/)[0] ?? "");
    if (millimetresPerMetre === undefined || kilometre === undefined) return "malformed";
    steps.push({ millimetresPerMetre, kilometre });
  }
  return { kind: "gradients", steps };
}
