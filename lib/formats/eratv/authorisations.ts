/** Section 3 of an export. The area of use comes from here, never from the type's name. */
import { distinct } from "../../compatibility/vehicles/configurations";
import type { Restriction, Values } from "../../compatibility/vehicles/vehicle";
import { words } from "../../language/words";
import { STATES } from "../../network/states";
import { codedRestrictionsIn } from "./coded-restrictions";
import { isWholeConfiguration } from "./configuration-names";
import { parametersIn, textsOf, tidy } from "./parameters";
import { isNone } from "./readings";
import type { XmlElement } from "./tree";
import { clipped } from "./type-in-making";

const ISO_CODES: Readonly<Record<string, string>> = { EL: "GR", UK: "GB" };
const REGIONS = new Intl.DisplayNames("en", { type: "region" });
const STATES_BY_NAME = new Map([
  ...STATES.flatMap((state) => {
    const iso = ISO_CODES[state] ?? state;
    return [state, iso, REGIONS.of(iso) ?? state].map((name) => [name.toLowerCase(), state] as const);
  }),
  ["czech republic", "CZ"],
  ["slovak republic", "SK"],
  ["the netherlands", "NL"],
]);

/** Reads "Germany", "DE(Germany)" and "Germany(DE)", and lists of them. Other words may narrow the area. */
function statesIn(text: string): { states: string[]; plain: boolean } {
  const found = text
    .split(/[(),;]/)
    .filter((part) => part.trim() !== "")
    .map((part) => STATES_BY_NAME.get(part.trim().toLowerCase()));
  return { states: [...new Set(found.flatMap((state) => state ?? []))], plain: !found.includes(undefined) };
}

function isoDateIn(text: string): string | undefined {
  const [, day, month, year] = /^(\d\d)[-.](\d\d)[-.](\d{4})$/.exec(text) ?? [];
  return year ? [year, month, day].join("-") : /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
}

export interface Authorisation {
  readonly states: readonly string[];
  readonly standing: "valid" | "ended" | "doubtful";
  /** Its states, status and end, as the file has them. */
  readonly original: string;
  readonly restrictions: readonly Restriction[];
  readonly descriptive: readonly string[];
}

/** Values that do not contradict each other share one restriction. */
const gathered = (all: readonly Values[]): Values[] =>
  distinct(all).reduce<Values[]>((sets, values) => {
    const index = sets.findIndex((set) => Object.keys(values).every((field) => !(field in set)));
    return index < 0 ? [...sets, values] : sets.with(index, { ...sets[index], ...values });
  }, []);

/** Where one authorisation covers several states, whatever it says counts in all of them. */
export function authorisationIn(element: XmlElement, today: string): Authorisation {
  const parameters = parametersIn(element);
  const said = (code: RegExp): string[] => parameters.filter((one) => code.test(one.code)).flatMap(textsOf);
  const title = tidy(element.attributes.Title ?? "");
  const area = ([said(/^3\.0$/), said(/^3\.\d+\.1$/)].find((texts) => texts.length > 0) ?? [title]).join("; ");
  const { states, plain } = statesIn(area);

  const [statuses, ends] = [said(/^3\.\d+\.2\.1$/), said(/^3\.\d+\.2\.2$/).filter((text) => !isNone(text))];
  const hasEnded =
    (statuses.length > 0 &&
      statuses.every((status) => /^(suspended|withdrawn|revoked|expired|invalid)$/i.test(status))) ||
    (ends.length > 0 && ends.every((end) => (isoDateIn(end) ?? today) < today));
  const isValid =
    plain && states.length > 0 && statuses.length > 0 && statuses.every((status) => /^(active|valid)$/i.test(status));

  const restricting = (code: RegExp): string[] =>
    said(code).filter((line) => !isWholeConfiguration(line) && !isNone(line));
  const coded = codedRestrictionsIn(restricting(/^3\.\d+\.2\.3$/));
  const prose = [
    ...(plain ? [] : [area]),
    ...ends.map((date) => words("train.import.until", { date })),
    ...coded.texts,
    ...restricting(/^3\.\d+\.2\.4$/),
  ];
  const text = clipped([...new Set(prose)].join("\n"));
  return {
    states,
    standing: hasEnded ? "ended" : isValid ? "valid" : "doubtful",
    original: [area, ...statuses, ...ends].join(", "),
    restrictions: states.flatMap((state) => [
      ...gathered(coded.values).map((values) => ({ state, values })),
      ...(text ? [{ state, text }] : []),
    ]),
    descriptive: [...new Set(coded.descriptive)],
  };
}
