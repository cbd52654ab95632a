import type { TrainField } from "../../compatibility/train";
import { agree } from "../../compatibility/vehicles/configurations";
import {
  LONGEST_TEXT,
  valuesSchema,
  type Configuration,
  type Suggestion,
  type Values,
} from "../../compatibility/vehicles/vehicle";
import { configurationIn } from "./configuration-names";
import type { FieldSource } from "./field-source";
import { originalOf, shortName, type Parameter } from "./parameters";
import type { Reading } from "./readings";

export const clipped = (text: string, length = LONGEST_TEXT): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

const asValues = (field: TrainField, value: unknown): Values | undefined =>
  value === undefined ? undefined : valuesSchema.safeParse({ [field]: value }).data;

const allSame = (items: readonly unknown[]): boolean => new Set(items.map((item) => JSON.stringify(item))).size === 1;

/** Sorts readings into the type's own values, those of its configurations, and suggestions. */
export class TypeInMaking {
  values: Values = {};
  readonly suggestions: Suggestion[] = [];
  /** The codes that gave a value or a suggestion. */
  readonly used = new Set<string>();
  private readonly byName = new Map<string, Configuration>();
  private readonly wholes: readonly Configuration[];

  constructor(wholeNames: readonly string[]) {
    for (const name of wholeNames) this.configure(name, {});
    this.wholes = [...this.byName.values()];
  }

  /** A single configuration without values of its own tells nothing. */
  get configurations(): Configuration[] {
    const all = [...this.byName.values()];
    return all.length === 1 && !all[0]?.values ? [] : all;
  }

  /** For a value that does not depend on the configuration. */
  take(field: TrainField, reading: Reading, parameters: readonly Parameter[]): void {
    this.sort(field, new Map([["", reading]]), parameters);
  }

  read({ field, codes, read }: FieldSource, all: ReadonlyMap<string, Parameter>): void {
    const given = codes.flatMap((code) => all.get(code) ?? []);
    const readings = new Map<string, Reading>();
    // The first parameter that is given says by what the value differs. The others may say so less finely.
    for (const name of given[0]?.cells.keys() ?? []) {
      const cellsOf = (code: string): Parameters<typeof read>[0] =>
        [...(all.get(code)?.cells ?? [])].flatMap(([other, cells]) =>
          name === "" || other === "" || other === name ? cells : [],
        );
      const reading = read(...codes.map(cellsOf));
      if (reading) readings.set(name, reading);
    }
    if (readings.size > 0) this.sort(field, readings, given);
  }

  private sort(field: TrainField, readings: ReadonlyMap<string, Reading>, parameters: readonly Parameter[]): void {
    for (const { code } of parameters) this.used.add(code);
    const all = [...readings].map(([name, { value, sure }]) => {
      const [values, configuration] = [asValues(field, value), configurationIn(name)];
      return { name, values, configuration, sure: sure && values !== undefined && configuration !== undefined };
    });
    const doubtful = all.filter(({ sure }) => !sure);
    const holdsFor = (whole: Configuration): boolean =>
      all.some(({ configuration = {} }) => agree(configuration, whole));
    const holdsAlways = readings.has("") || (this.wholes.length > 0 && this.wholes.every(holdsFor));

    if (doubtful.length === 0 && holdsAlways && allSame(all.map(({ values }) => values)))
      this.values = { ...this.values, ...all[0]?.values };
    else
      for (const { name, values, sure } of all)
        // A value for all configurations must not stand in for one that is in doubt.
        if (sure && values && (name !== "" || doubtful.length === 0)) this.configure(name, values);

    if (doubtful.length === 0) return;
    const original = parameters.map((one) => {
      const text = originalOf(one);
      return parameters.length > 1 ? `${shortName(one)}:${text.includes("\n") ? "\n" : " "}${text}` : text;
    });
    this.suggestions.push({
      field,
      code: parameters.map(({ code }) => code).join(", "),
      original: clipped(original.join("\n")),
      guess: allSame(doubtful.map(({ values }) => values)) ? doubtful[0]?.values : undefined,
    });
  }

  private configure(name: string, more: Values): void {
    const configuration = this.byName.get(name) ?? configurationIn(name);
    const values = { ...configuration?.values, ...more };
    if (configuration)
      this.byName.set(name, Object.keys(values).length > 0 ? { ...configuration, values } : configuration);
  }
}
