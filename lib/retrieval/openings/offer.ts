/** What a track offers on the rule that fails there, as plain labels and figures. */
import { foldLabel } from "../../catalogue/code-list";
import type { Datum } from "../../catalogue/datum";
import type { RuleResult } from "../../compatibility/outcome";
import type { RuleFacts } from "../../compatibility/rule-facts";
import { nameOfSupply, suppliesOf } from "../../compatibility/supplies";
import type { Item } from "./edit";
import type { Passage } from "./places";

export interface Offer {
  readonly labels: readonly string[];
  /** Ascending. */
  readonly figures: readonly number[];
  readonly supplies: readonly string[];
  readonly strips: readonly { readonly strip: string; readonly metal?: number }[];
}

function figuresIn(datum: Datum): readonly number[] {
  if (datum.kind === "number") return [datum.number];
  if (datum.kind === "choice") return [Number(datum.label)];
  return datum.kind === "numbers" ? datum.numbers : [];
}

export function offerOf({ values, state }: Passage, rule: RuleFacts, { registerValue = "" }: RuleResult): Offer {
  const entries = values.flatMap((block) => rule.parameters.flatMap((key) => block.entries(key)));
  const data = entries.flatMap(({ datum }) => datum ?? []);
  const labels = data.flatMap((datum) => (datum.kind === "choice" ? datum.label : []));
  // The rule's own reading covers what it derives, such as the steepest gradient or the longest siding.
  const told = registerValue.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];
  const figures = [...data.flatMap(figuresIn), ...told].filter((figure) => figure > 0);
  const supplies = values.flatMap(suppliesOf).flatMap((supply) => (supply.voltage && nameOfSupply(supply)) || []);
  return {
    labels: [...new Set([...labels, ...registerValue.split(", "), state])],
    figures: [...new Set(figures)].sort((a, b) => a - b),
    supplies: [...new Set(supplies)],
    strips: values
      .flatMap((block) => block.entries("stripMaterial"))
      .flatMap(({ datum }) => (datum?.kind === "choice" ? { strip: datum.label, metal: datum.figure } : [])),
  };
}

/** Those of a field's options that the track names. */
export function offered<Option extends Item>({ labels }: Offer, options: readonly Option[]): Option[] {
  const named = new Set(labels.map(foldLabel));
  return options.filter((option) => named.has(foldLabel(String(option))));
}
