/** The parameters of Decision 2011/665/EU, Annex II, as an export lists them. */
import type { XmlElement } from "./tree";

/** One value, with the unit that follows it. */
export interface Cell {
  readonly text: string;
  unit?: string;
}

export interface Parameter {
  /** Its number, such as 4.10.1. Names change between versions of ERATV, so nothing is read by name. */
  readonly code: string;
  readonly name: string;
  /** By the configuration's name, which is empty for a value that always holds. */
  readonly cells: Map<string, Cell[]>;
}

export const tidy = (text: string): string => text.replaceAll(/[\s\u200b]+/g, " ").trim();

export const childrenOf = (element: XmlElement, name: string): XmlElement[] =>
  element.children.filter((child) => child.name === name);

function addCell(parameter: Parameter, configuration: string, { name, text }: XmlElement): void {
  const cells = parameter.cells.get(configuration) ?? [];
  const last = cells.at(-1);
  if (name === "Value" && tidy(text) !== "") cells.push({ text: tidy(text) });
  if (name === "Unit" && last) last.unit ??= tidy(text);
  if (cells.length > 0) parameter.cells.set(configuration, cells);
}

export const configurationName = (entry: XmlElement): string => tidy(childrenOf(entry, "Name")[0]?.text ?? "");

/** One Characteristic may hold several parameters, whose Name, Code and values follow each other as siblings. */
export function parametersIn(element: XmlElement): Parameter[] {
  const parameters: Parameter[] = [];
  let [name, current]: [string, Parameter | undefined] = ["", undefined];
  for (const child of element.children) {
    if (child.name === "Name") [name, current] = [tidy(child.text), undefined];
    else if (child.name === "Code") {
      // Some codes carry their name: "3.0 Area Of Use:".
      const [, code = "", rest = ""] = /^([\d.]*\d)?\.?\s*(.*)$/.exec(tidy(child.text)) ?? [];
      parameters.push((current = { code, name: name || rest, cells: new Map() }));
      name = "";
    } else if (child.name === "Configurations") {
      for (const entry of child.children)
        for (const part of entry.children) if (current) addCell(current, configurationName(entry), part);
    } else if (child.name === "Value" || child.name === "Unit") {
      if (current) addCell(current, "", child);
    } else for (const parameter of parametersIn(child)) parameters.push(parameter);
  }
  return parameters;
}

export const textsOf = ({ cells }: Parameter): string[] => [...cells.values()].flat().map(({ text }) => text);

/** An export gives prose a unit too. */
const cellText = ({ text, unit }: Cell): string => (unit && /(^| )[\d.,]+$/.test(text) ? `${text} ${unit}` : text);

/** As the file has it, one configuration to a line, or once if they all say the same. */
export function originalOf({ cells }: Parameter): string {
  const lines = [...cells].map(([configuration, all]) => ({ configuration, text: all.map(cellText).join("; ") }));
  if (new Set(lines.map(({ text }) => text)).size === 1) return lines[0]?.text ?? "";
  return lines.map(({ configuration, text }) => (configuration ? `${configuration}: ${text}` : text)).join("\n");
}

/** Without the remarks that follow it. */
export const shortName = ({ name, code }: Parameter): string => name.replace(/ \(.*| TC$/, "") || code;

/** The parameters that have a value, by code. A code that comes twice keeps both values. */
export function byCode(parameters: readonly Parameter[]): Map<string, Parameter> {
  const all = new Map<string, Parameter>();
  for (const { code, name, cells } of parameters.filter((parameter) => parameter.cells.size > 0)) {
    const known = all.get(code) ?? { code, name, cells: new Map<string, Cell[]>() };
    for (const [configuration, more] of cells) {
      const soFar = known.cells.get(configuration) ?? [];
      for (const cell of more) soFar.push(cell);
      known.cells.set(configuration, soFar);
    }
    all.set(code, known);
  }
  return all;
}
