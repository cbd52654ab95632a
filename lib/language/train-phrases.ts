/** A train's values in words. It takes its translator, so that the browser can use it too. */
import type { createTranslator } from "use-intl/core";
import type { Pantograph, TrainField } from "../compatibility/train";
import { FIELDS_IN_ORDER, kindOf } from "../compatibility/vehicles/field-kinds";
import type { Configuration, Values } from "../compatibility/vehicles/vehicle";
import type { Conventions } from "./conventions";
import type { messages } from "./messages";

export type TrainTranslator = ReturnType<typeof createTranslator<typeof messages, "train">>;
type ValueWord = keyof typeof messages.train.value;

/** The options that are plain words. All others are names from the register's lists. */
const OPTION_WORDS = new Map<unknown, ValueWord>([
  [true, "yes"],
  [false, "no"],
  ["none", "none"],
  ["on-board", "onBoard"],
  ["detectable", "detectable"],
  ["loop", "loop"],
  ["radio", "radio"],
  ["track circuit", "trackCircuit"],
  ["wheel detector", "wheelDetector"],
  ["tread brakes, over 4 axles", "treadOverFour"],
  ["tread brakes, 4 axles", "treadFour"],
  ["other", "other"],
]);

type Equipment = NonNullable<Values["eddyBrake"] & Values["flangeLubrication"]>;
export type Fitting = "notFitted" | "fittedOff" | "fittedAlways" | "fitted";

export function fittingOf({ fitted, canBeIsolated, canBeStopped }: Equipment = {}): Fitting | undefined {
  if (fitted === undefined) return undefined;
  const off = canBeIsolated ?? canBeStopped;
  if (!fitted) return "notFitted";
  if (off === undefined) return "fitted";
  return off ? "fittedOff" : "fittedAlways";
}

export class TrainPhrases {
  constructor(
    readonly t: TrainTranslator,
    readonly local: Conventions,
  ) {}

  state(code: string): string {
    return this.local.state(code);
  }

  vehicle({ name }: { readonly name?: string }, index: number): string {
    return name?.trim() || this.t("composition.vehicle", { number: index + 1 });
  }

  /** One value, or one item of a list. */
  option(field: TrainField, option: string | number | boolean): string {
    const word = OPTION_WORDS.get(option);
    const kind = kindOf(field);
    if (word) return this.t(`value.${word}`);
    if (field === "areaOfUse") return this.state(String(option));
    if (field === "etcsLevels") return this.t("value.level", { level: String(option) });
    if (typeof option !== "number") return this.local.term(String(option));
    return this.amount(option, kind.kind === "number" ? kind.unit : "mm");
  }

  value(values: Values, field: TrainField): string {
    const { t } = this;
    const value = values[field];
    if (value === undefined) return t("value.notStated");
    if (typeof value !== "object") return this.option(field, value);
    if (Array.isArray(value)) {
      const items = value.map((item) => (typeof item === "object" ? this.pantograph(item) : this.option(field, item)));
      return items.join(field === "pantographs" ? "; " : ", ") || t("value.none");
    }
    if ("fitted" in value) return t(`value.${fittingOf(value) ?? "notStated"}`);
    if (field !== "pantographRange") return t("value.notStated");
    const [low = "", high = ""] = [values[field]?.low, values[field]?.high].map((metres) =>
      metres === undefined ? t("value.unknownPart") : this.amount(metres, "m"),
    );
    return t("value.range", { low, high });
  }

  /** Each stated value with its label, in one line. */
  values(values: Values = {}): string {
    return FIELDS_IN_ORDER.filter((field) => values[field] !== undefined)
      .map((field) => this.t("value.labelled", { label: this.t(`field.${field}`), value: this.value(values, field) }))
      .join("; ");
  }

  configuration({ trackGauge, voltage, protection }: Configuration): string {
    const parts = [trackGauge && this.amount(trackGauge, "mm"), voltage, protection && this.local.term(protection)];
    return parts.filter(Boolean).join(" / ") || this.t("configurations.any");
  }

  private amount(amount: number, unit: string): string {
    return this.t("value.amount", { amount, unit }).trim();
  }

  private pantograph({ systems, head, strip, metal }: Pantograph): string {
    const unknown = this.t("value.unknownPart");
    const parts = {
      systems: systems?.map((system) => this.local.term(system)).join(", ") ?? this.t("value.notStated"),
      head: this.local.term(head ?? unknown),
      strip: this.local.term(strip ?? unknown),
    };
    return metal === undefined
      ? this.t("value.pantograph", parts)
      : this.t("value.pantographMetal", { ...parts, metal });
  }
}
