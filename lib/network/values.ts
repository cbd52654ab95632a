import type { ParameterKey } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import type { Statement } from "./elements";
import { entryOf, type Applicability, type Entry } from "./entries";

export type ValueState = Applicability | "absent";

const NONE: readonly Entry[] = [];

/** The entries of one element, or of one block of it, by parameter. */
export class Values {
  private constructor(private readonly parts: readonly ReadonlyMap<ParameterKey, readonly Entry[]>[]) {}

  static of(kind: ElementKind, statements: readonly Statement[]): Values {
    return Values.ofEntries(statements.map((statement) => entryOf(kind, statement)));
  }

  static ofEntries(entries: readonly Entry[]): Values {
    const byKey = new Map<ParameterKey, Entry[]>();
    for (const entry of entries) {
      if (!entry.parameter) continue;
      const earlier = byKey.get(entry.parameter.key);
      if (earlier) earlier.push(entry);
      else byKey.set(entry.parameter.key, [entry]);
    }
    return new Values([byKey]);
  }

  /** Shares the blocks' indexes. No parameter may stand in two of them. */
  static join(blocks: readonly Values[]): Values {
    return new Values(blocks.flatMap((block) => block.parts));
  }

  entries(key: ParameterKey): readonly Entry[] {
    for (const part of this.parts) {
      const entries = part.get(key);
      if (entries) return entries;
    }
    return NONE;
  }

  /** Of repeats that differ, a given value counts first, then "not yet available". */
  state(key: ParameterKey): ValueState {
    const entries = this.entries(key);
    if (entries.length === 0) return "absent";
    if (entries.some((entry) => entry.state === "given")) return "given";
    return entries.some((entry) => entry.state === "not-yet-available") ? "not-yet-available" : "not-applicable";
  }

  /** Whether something is given, and nothing beside it is unusable or still to come. */
  isComplete(key: ParameterKey): boolean {
    return (
      this.state(key) === "given" &&
      this.entries(key).every((entry) => entry.datum !== null || entry.state === "not-applicable")
    );
  }

  /** The distinct labels of the usable list values. */
  labels(key: ParameterKey): string[] {
    return [...new Set(this.entries(key).flatMap(({ datum }) => (datum?.kind === "choice" ? [datum.label] : [])))];
  }

  /** The distinct usable numbers. */
  numbers(key: ParameterKey): number[] {
    return [...new Set(this.entries(key).flatMap(({ datum }) => (datum?.kind === "number" ? [datum.number] : [])))];
  }

  /** The distinct usable answers to a yes-or-no question. */
  answers(key: ParameterKey): boolean[] {
    return [...new Set(this.entries(key).flatMap(({ datum }) => (datum?.kind === "yes-no" ? [datum.yes] : [])))];
  }

  /** The given parameters, one `Values` for each `Set` name among them. */
  sets(keys: readonly ParameterKey[]): Values[] {
    const byName = new Map<string, Entry[]>();
    for (const entry of keys.flatMap((key) => this.entries(key))) {
      const name = entry.statement.set?.trim() ?? "";
      byName.set(name, [...(byName.get(name) ?? []), entry]);
    }
    return Array.from(byName.values(), (entries) => Values.ofEntries(entries));
  }
}
