import type { ParameterKey } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import type { Statement } from "./elements";
import { entryOf, type Applicability, type Entry } from "./entries";
import { groupBy } from "./group-by";
import { layoutOf, type Layout } from "./layout";

export type ValueState = Applicability | "absent";

const NONE: readonly Entry[] = [];

/** The entries of one element, or of one block of it, by parameter. */
export abstract class Values {
  static of(kind: ElementKind, statements: readonly Statement[]): Values {
    return new StatedValues(kind, statements);
  }

  static ofEntries(entries: readonly Entry[]): Values {
    return new ListedValues(entries);
  }

  static join(blocks: readonly Values[]): Values {
    return new JoinedValues(blocks);
  }

  abstract entries(key: ParameterKey): readonly Entry[];

  /** The entries of each known parameter. */
  abstract groups(): (readonly Entry[])[];

  /** Every entry of a known parameter. */
  all(): Entry[] {
    return this.groups().flat();
  }

  /** The entries of each parameter that is stated more than once. */
  repeats(): (readonly Entry[])[] {
    return this.groups().filter((entries) => entries.length > 1);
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

/** A network holds one for each distinct block. So it has no index of its own, and reads only what it is asked for. */
class StatedValues extends Values {
  private knownLayout?: Layout;

  constructor(
    private readonly kind: ElementKind,
    private readonly statements: readonly Statement[],
  ) {
    super();
  }

  entries(key: ParameterKey): readonly Entry[] {
    const places = this.layout.get(key);
    return places ? this.entriesAt(places) : NONE;
  }

  groups(): Entry[][] {
    return Array.from(this.layout.values(), (places) => this.entriesAt(places));
  }

  private get layout(): Layout {
    return (this.knownLayout ??= layoutOf(this.kind, this.statements));
  }

  private entriesAt(places: readonly number[]): Entry[] {
    return places.map((place) => {
      const statement = this.statements[place];
      if (!statement) throw new RangeError(`The block has no statement ${place}.`);
      return entryOf(this.kind, statement);
    });
  }
}

class ListedValues extends Values {
  private readonly byKey: Map<ParameterKey | undefined, Entry[]>;

  constructor(entries: readonly Entry[]) {
    super();
    this.byKey = groupBy(entries, (entry) => entry.parameter?.key);
    this.byKey.delete(undefined);
  }

  entries(key: ParameterKey): readonly Entry[] {
    return this.byKey.get(key) ?? NONE;
  }

  groups(): Entry[][] {
    return [...this.byKey.values()];
  }
}

class JoinedValues extends Values {
  constructor(private readonly blocks: readonly Values[]) {
    super();
  }

  entries(key: ParameterKey): readonly Entry[] {
    let found = NONE;
    for (const block of this.blocks) {
      const entries = block.entries(key);
      if (entries.length > 0) found = found.length === 0 ? entries : [...found, ...entries];
    }
    return found;
  }

  groups(): (readonly Entry[])[] {
    return this.blocks.flatMap((block) => block.groups());
  }
}
