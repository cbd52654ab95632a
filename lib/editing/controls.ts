import { foldLabel } from "../catalogue/code-list";
import type { Table1Format, XmlFormat } from "../catalogue/formats";
import { loadCapabilityLineCategories } from "../catalogue/lists/infrastructure";
import { formatOf } from "../validation/value-schemas";
import type { Answer } from "./commands";
import type { Field } from "./fields";

export type PartName =
  | "value"
  | "specification"
  | "link"
  | "speed"
  | "metal"
  | "load"
  | "gradient"
  | "from"
  | "latitude"
  | "longitude"
  | "kilometre"
  | "line"
  | "count"
  | "spacing"
  | "crest"
  | "hollow";

export interface Option {
  readonly value: string;
  /** Null for a code without a published label. */
  readonly label: string | null;
}

/** One input of a control. */
export interface Part {
  readonly name: PartName;
  readonly type: "number" | "text" | "date" | "url" | "point" | "choice";
  readonly options?: readonly Option[];
  readonly unit?: string;
  /** It is asked for only while the first part has this value. */
  readonly onlyWith?: string;
}

/** How one value is taken apart into inputs, and put together again. */
export interface Control {
  readonly parts: readonly Part[];
  readonly read: (answer: Answer) => string[];
  readonly write: (parts: readonly string[]) => Pick<Answer, "value" | "label">;
}

const number = (name: PartName, unit?: string): Part => ({ name, type: "number", unit });
const choice = (options: readonly Option[]): Part => ({ name: "value", type: "choice", options });
const named = (labels: readonly string[]): Option[] => labels.map((label) => ({ value: label, label }));

export const YES_NO = named(["Y", "N"]);
const LINE: Part = { name: "line", type: "text" };
const POSITION = [number("latitude", "°"), number("longitude", "°")];
const KILOMETRE = number("kilometre", "km");
const STEP = [number("gradient", "mm/m"), number("from", "km")];

const single = (part: Part): Control => ({
  parts: [part],
  read: ({ value = "" }) => [value],
  write: ([value]) => ({ value }),
});

/** Words with spaces between them. The last part takes the rest. A part left empty leaves a hole that no format accepts. */
const spaced = (parts: readonly Part[], between = /\s+/): Control => ({
  parts,
  read({ value = "" }) {
    const words = value.split(between).filter(Boolean);
    return [...words.slice(0, parts.length - 1), words.slice(parts.length - 1).join(" ")];
  },
  write: (values) => ({
    value: parts
      .map(({ type }, index) => values[index] || (type === "number" ? "?" : ""))
      .join(" ")
      .trim(),
  }),
});

function optionControl({ options, other, orNone }: Extract<Table1Format, { options: unknown }>): Control {
  const labels = [...options, ...(orNone ? ["none"] : []), ...(other ? ["other"] : [])];
  const specified = other !== undefined && other !== "bare";
  return {
    parts: [
      choice(named(labels)),
      ...(specified ? [{ name: "specification", type: "text", onlyWith: "other" } as const] : []),
    ],
    read({ value = "" }) {
      const specification = /^other:\s*(.*)$/is.exec(value)?.[1];
      if (specification !== undefined) return ["other", specification];
      return [labels.find((label) => foldLabel(label) === foldLabel(value)) ?? value];
    },
    write: ([value, specification = ""]) => ({
      value: specified && value === "other" ? `other: ${specification}` : value,
    }),
  };
}

function table1Control(format: Table1Format, unit: string | undefined): Control {
  switch (format.kind) {
    case "text":
    case "declaration":
    case "op-code":
    case "text-or-number":
      return single({ name: "value", type: "text", unit });
    case "date":
      return single({ name: "value", type: "date" });
    case "number":
      return single(number("value", unit));
    case "yes-no":
      return single(choice(YES_NO));
    case "yes-no-link":
      return {
        ...spaced([choice(YES_NO), { name: "link", type: "url", onlyWith: format.linkWith }]),
        write: ([answer, link = ""]) => ({ value: answer === format.linkWith ? `${answer} ${link}`.trim() : answer }),
      };
    case "one-of":
    case "many-of":
      return optionControl(format);
    case "load-capability": {
      const categories = named(loadCapabilityLineCategories.codes.flatMap(({ label }) => label ?? []));
      return {
        ...spaced([choice(categories), number("speed", "km/h")], /\s*-\s*/),
        write: (parts) => ({ value: parts.join("-") }),
      };
    }
    case "location":
      return spaced([...POSITION, KILOMETRE, LINE]);
    case "gradient-chain":
      // Each step is a row of its own, and rows.ts joins them.
      return spaced(STEP);
  }
}

const FIGURES = { after: "speed", "optionally-after": "metal", before: "load" } as const;

function listControl(
  { list, figure, orYesNo }: Extract<XmlFormat, { kind: "list" }>,
  unit: string | undefined,
): Control {
  const codes = choice([...list.codes.map(({ code, label }) => ({ value: code, label })), ...(orYesNo ? YES_NO : [])]);
  const codeOf = (text = ""): string => list.byCode(text)?.code ?? text;
  if (figure) {
    const inOrder = (words: readonly string[]): string[] => (figure === "before" ? words.toReversed() : [...words]);
    return {
      parts: [codes, number(FIGURES[figure], figure === "optionally-after" ? "%" : unit)],
      read({ value = "" }) {
        const [code, amount = ""] = inOrder(value.split(/\s+/));
        return [codeOf(code), amount];
      },
      write: ([code = "", amount = ""]) => ({
        value: inOrder([code || "?", amount])
          .join(" ")
          .trim(),
      }),
    };
  }
  const other = list.byLabel("other")?.code;
  return {
    parts: [codes, ...(other ? [{ name: "specification", type: "text", onlyWith: other } as const] : [])],
    read: ({ value, label = "" }) => [codeOf(value), label === "other" ? "" : label],
    write: ([value, label]) => ({ value, ...(value === other && label && { label }) }),
  };
}

function xmlControl(format: XmlFormat, { key, unit }: Field["parameter"]): Control {
  switch (format.kind) {
    case "text":
      return single({ name: "value", type: key === "sectionStart" || key === "sectionEnd" ? "point" : "text", unit });
    case "number":
      return single(number("value", unit));
    case "yes-no":
      return single(choice(YES_NO));
    case "list":
      return listControl(format, unit);
    case "numbers":
      return format.count === 3
        ? spaced([number("count"), number("spacing", "m"), number("speed", "km/h")], /[\s+]+/)
        : spaced([number("crest", unit), number("hollow", unit)], /[\s+]+/);
    case "location":
      if (key === "railwayLocation") return spaced([KILOMETRE, LINE]);
      return spaced(key === "geographicLocation" ? POSITION : [...POSITION, KILOMETRE]);
    case "gradient-step":
      return {
        ...spaced(STEP, /[\s()]+/),
        write: ([gradient = "", from]) => ({
          value: `${/^[+-]/.test(gradient) ? "" : "+"}${gradient}${from ? `(${from})` : ""}`,
        }),
      };
  }
}

const CONTROLS = new Map<string, Control>();

export function controlOf({ id, parameter, vocabulary }: Field): Control {
  const name = `${parameter.element} ${id}`;
  const control =
    CONTROLS.get(name) ??
    (vocabulary === "xml" && parameter.xml
      ? xmlControl(parameter.xml.format, parameter)
      : table1Control(formatOf(parameter) ?? { kind: "text" }, parameter.unit));
  CONTROLS.set(name, control);
  return control;
}
