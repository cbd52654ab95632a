import type { Code } from "../catalogue/code-list";
import type { Datum } from "../catalogue/datum";
import type { Table1Format } from "../catalogue/formats";
import type { Entry } from "../network/entries";

/** An entry whose value is given and can be used. */
export type UsableEntry = Entry & { readonly datum: Datum };

export const isUsable = (entry: Entry): entry is UsableEntry => entry.datum !== null;

export function codeOf({ parameter, datum }: Entry): Code | undefined {
  const format = parameter?.xml?.format;
  return format?.kind === "list" && datum?.kind === "choice" && datum.code !== null
    ? format.list.byCode(datum.code)
    : undefined;
}

/** The label of a list value, and any other value as it was stated. */
export const labelOf = ({ datum, statement }: Entry): string =>
  datum?.kind === "choice" ? datum.label : (statement.value?.trim() ?? "");

/** Table 1 gives kilometres as NNN.NN. */
export const writeKilometre = (kilometre: number, line: string): string => `${kilometre.toFixed(2)} ${line}`;

/** One XML value as Table 1 writes it, or null where Table 1 has no equal. */
export function writeValue(format: Table1Format, entry: UsableEntry): string | null {
  const { datum } = entry;
  switch (datum.kind) {
    case "text":
      return datum.text;
    case "number":
      return String(datum.number);
    case "yes-no":
      // The 2014 form says only whether a system exists, where Table 1 names it.
      if (format.kind === "many-of") return datum.yes ? "other" : "none";
      return datum.yes ? "Y" : "N";
    case "choice":
      return format.kind === "load-capability" ? `${datum.label}-${datum.figure ?? ""}` : writeChoice(format, entry);
    case "numbers":
    case "gradients":
    case "location":
      return null;
  }
}

function writeChoice(format: Table1Format, entry: UsableEntry): string | null {
  const equal = codeOf(entry)?.table1 ?? null;
  if (!("options" in format)) return equal;
  const label = labelOf(entry);
  if (format.orNone && label.toLowerCase() === "none") return "none";
  if (equal !== "other" || format.other === "bare") return equal;
  // Beside the XML's own code for "other", the deliverer's label is the specification.
  const specification = label === "other" ? entry.statement.label?.trim() : label;
  return specification && specification.toLowerCase() !== "other" ? `other: ${specification}` : "other";
}
