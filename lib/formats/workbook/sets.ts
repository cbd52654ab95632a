import type { SetGroup } from "../../catalogue/declaration";
import type { ElementKind } from "../../catalogue/element-kinds";
import type { Statement } from "../../network/elements";
import { entryOf } from "../../network/entries";
import { oneLine } from "./cell";
import { showStatement } from "./show-statement";

/** The Sets of one element. Their names show only in a group that has several systems to tell apart. */
export class Sets {
  private readonly given = new Map<SetGroup, Map<string, string | undefined>>();
  private readonly first = new Map<SetGroup, string | undefined>();

  constructor(
    private readonly kind: ElementKind,
    statements: readonly Statement[],
  ) {
    for (const statement of statements) {
      const { parameter, state } = entryOf(kind, statement);
      const group = parameter?.xml?.set;
      if (!group) continue;
      if (!this.first.has(group)) this.first.set(group, statement.set);
      if (state !== "given") continue;
      const names = this.given.get(group) ?? new Map<string, string | undefined>();
      this.given.set(group, names.set(statement.set?.trim() ?? "", statement.set));
    }
  }

  /** The Set of a value that names none, if the group has just one system. */
  only(group: SetGroup): string | undefined {
    const names = this.given.get(group);
    if (!names) return this.first.get(group);
    return names.size === 1 ? [...names.values()][0] : undefined;
  }

  /** For example `DC 3kV [OCL2]`. */
  show(statement: Statement): string {
    const shown = showStatement(this.kind, statement);
    const group = entryOf(this.kind, statement).parameter?.xml?.set;
    const name = group && (this.given.get(group)?.size ?? 0) > 1 && oneLine(statement.set ?? "");
    return name ? `${shown} [${name}]` : shown;
  }
}
