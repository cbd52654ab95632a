import type { ParameterKey } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import type { Statement } from "./elements";
import { entryOf, type Applicability, type Entry } from "./entries";
import { groupBy } from "./group-by";

export type ValueState = Applicability | "absent";

const NONE: readonly Entry[] = [];

type Index = ReadonlyMap<ParameterKey | undefined, readonly Entry[]>;

function indexOf(entries: readonly Entry[]): Index {
  const byKey = groupBy(entries, (entry) => entry.parameter?.key);
  byKey.delete(undefined);
  return byKey;
}

/** The entries of one element, or of one block of it, by parameter. */
export class Values {
  /** A function until the first question, since most of a network is never asked about. */
  private constructor(private indexes: readonly Index[] | (() => readonly Index[])) {}

  static of(kind: ElementKind, statements: readonly Statement[]): Values {
    return new Values(() => [indexOf(statements.map((statement) => entryOf(kind, statement)))]);
  }

  static ofEntries(entries: readonly Entry[]): Values {
    return new Values([indexOf(entries)]);
  }

  /** Shares the blocks' indexes. */
  static join(blocks: readonly Values[]): Values {
    return new Values(blocks.flatMap((block) => block.parts));
  }

  private get parts(): readonly Index[] {
    if (typeof this.indexes === "function") this.indexes = this.indexes();
    return this.indexes;
  }

  /** Every entry of a known parameter. */
  all(): Entry[] {
    return this.parts.flatMap((part) => [...part.values()].flat());
  }

  entries(key: ParameterKey): readonly Entry[] {
    let found = NONE;
    for (const part of this.parts) {
      const entries = part.get(key);
      if (entries) found = found === NONE ? entries : [...found, ...entries];
    }
    return found;
  }

  /** The entries of each parameter that is stated more than once. */
  repeats(): (readonly Entry[])[] {
    return this.parts.flatMap((part) => [...part.values()].filter((entries) => entries.length > 1));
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
    const entries = keys.flatMap((key) => this.entries(key));
    return Array.from(groupBy(entries, (entry) => entry.statement.set?.trim() ?? "").values(), (set) =>
      Values.ofEntries(set),
    );
  }
}
