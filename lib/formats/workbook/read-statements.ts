import { identify } from "../../catalogue/catalogue";
import { parseDecimal } from "../../catalogue/datum";
import type { ElementKind } from "../../catalogue/element-kinds";
import type { LocationPoint, Statement } from "../../network/elements";
import { BoundedMap } from "../bounded-map";
import { CellFault, itemsOf, oneLine, unquoted, type Cell } from "./cell";
import { typeOf, vocabulariesOf, type Column } from "./columns";
import { canSpell } from "./dates";
import type { Habits } from "./habits";
import { readValue } from "./read-value";
import { isRetyped, saysTheSame } from "./retyped";
import type { Sets } from "./sets";
import { applicabilityIn, isFreeText, showStatement } from "./show-statement";

export type StatementColumn = Exclude<Column, { type: "field" }>;

/** One cell, with the statements that it held when the file was written. */
interface Occasion {
  readonly kind: ElementKind;
  readonly column: StatementColumn;
  readonly before: readonly Statement[];
  readonly sets: Sets;
  /** All that its row says now. */
  readonly row: readonly Cell[];
}

const SET = / \[([^[\]]+)\]$/;
const PLACES = / \{([^{}]+)\}$/;

/** A value from a drop-down list names no Set. It stays in that of the value it replaces, if the row still has that. */
function formerSet({ before: [previous, other], row }: Occasion): string | undefined {
  const tag = `[${oneLine(previous?.set ?? "")}]`;
  return !other && row.some(({ text }) => text.includes(tag)) ? previous?.set : undefined;
}

/** Reads the parameters' cells of one file. A value that still says what it said keeps its statement, to the letter. */
export class StatementReader {
  private readonly typed = new BoundedMap<Statement | CellFault>();

  constructor(private readonly habits: Habits) {}

  read(cell: Cell, occasion: Occasion): readonly Statement[] | CellFault {
    const { column, before, sets } = occasion;
    if (before.length > 0 && saysTheSame(cell, before.map((one) => sets.show(one)).join("\n"))) return before;

    const unmatched = [...before];
    const take = (matches: (shown: string) => boolean): Statement | undefined => {
      const at = unmatched.findIndex((one) => matches(sets.show(one)));
      return at < 0 ? undefined : unmatched.splice(at, 1)[0];
    };
    const statements: Statement[] = [];
    const isWhole = column.type === "parameter" && isFreeText(column.parameter);
    for (const text of itemsOf(cell.text, !isWhole)) {
      const item = { text, type: cell.type };
      const statement = take((shown) => shown === text) ?? take((shown) => this.stillSays(item, shown, column));
      const read = statement ?? this.readItem(item, occasion);
      if (read instanceof CellFault) return read;
      statements.push(statement ?? take((shown) => shown === sets.show(read)) ?? read);
    }
    return statements;
  }

  private stillSays(item: Cell, shown: string, column: Column): boolean {
    if (typeOf(column) === "date") return canSpell(item.text, shown, this.habits.dateOrder);
    return saysTheSame(item, shown) || isRetyped(item, shown) || this.habits.droppedPointOf(item, shown);
  }

  private readItem(item: Cell, occasion: Occasion): Statement | CellFault {
    const { column, sets } = occasion;
    const group = column.type === "parameter" ? column.parameter.xml?.set : undefined;
    const named = group && SET.exec(item.text)?.[1];
    const text = named ? item.text.replace(SET, "") : item.text;
    const places = PLACES.exec(text)?.[1]?.split("|");
    const hasPlaces = places?.every((place) => /^\s*km /i.test(place));

    const statement = this.value({ ...item, text: hasPlaces ? text.replace(PLACES, "") : text }, occasion);
    if (statement instanceof CellFault) return statement;
    const locationPoints = places && hasPlaces ? this.places(places, occasion) : undefined;
    if (locationPoints instanceof CellFault) return locationPoints;
    const set = named ?? (group && sets.only(group)) ?? (group && formerSet(occasion));
    if (set === undefined && !locationPoints) return statement;
    return { ...statement, ...(set !== undefined && { set }), ...(locationPoints && { locationPoints }) };
  }

  private places(places: readonly string[], occasion: Occasion): LocationPoint[] | CellFault {
    const earlier = occasion.before.flatMap(({ locationPoints }) => locationPoints ?? []);
    const points: LocationPoint[] = [];
    for (const place of places) {
      const [, written = "", text = ""] = /^km ([^:]+): ?(.+)$/i.exec(place.trim()) ?? [];
      const kilometre = written.trim().replace(",", ".");
      if (parseDecimal(kilometre) === undefined) return new CellFault("unreadable-number");
      const statement = this.value({ text, type: "text" }, occasion);
      if (statement instanceof CellFault) return statement;
      const known = earlier.find((point) => point.kilometre.trim() === kilometre);
      const isSame = known && showStatement(occasion.kind, { ...statement, value: known.value }) === text;
      points.push(isSame ? known : { kilometre, ...known, value: statement.value ?? "" });
    }
    return points;
  }

  /** Equal values share one statement, which is then checked only once. */
  private value(cell: Cell, { kind, column, before: [previous] }: Occasion): Statement | CellFault {
    if (column.type === "stated") {
      const [id, applicable] = [previous?.id ?? column.id, applicabilityIn(cell.text)];
      return applicable ? { id, applicable } : { id, applicable: "Y", value: unquoted(cell.text) ?? cell.text };
    }
    const stated = previous && identify(kind, previous.id)?.vocabulary;
    const vocabularies = vocabulariesOf(column.parameter, stated, column.vocabulary);
    const key = [kind, column.key, vocabularies[0], cell.type, cell.text].join("\n");
    const statement = this.typed.get(key) ?? readValue(cell, column.parameter, vocabularies, this.habits);
    if (!this.typed.has(key)) this.typed.set(key, statement);
    return statement;
  }
}
