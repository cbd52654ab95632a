import { managerName } from "../../language/local-words";
import { groupBy } from "../../network/group-by";
import type { Snapshot } from "../../snapshot/register";
import { statesOf, type Scope } from "./scope";

/** A state, or one manager within it. */
export interface Body {
  readonly state: string;
  readonly manager?: string;
  /** Where the state's settings give the manager one. */
  readonly name?: string;
}

/** Several states are set side by side. Within a single state, its managers are. */
export async function groupByBody<Row>(
  snapshot: Snapshot,
  scope: Pick<Scope, "state">,
  rows: readonly Row[],
  ownerOf: (row: Row) => { readonly state: string; readonly manager: string },
): Promise<[Body, Row[]][]> {
  const [state, otherState] = statesOf(scope);
  if (!state || otherState) {
    const byState = groupBy(rows, (row) => ownerOf(row).state);
    return Array.from(byState, ([code, own]) => [{ state: code }, own]);
  }
  const settings = await snapshot.settingsOf(state);
  const byManager = groupBy(rows, (row) => ownerOf(row).manager);
  return Array.from(byManager, ([manager, own]) => [{ state, manager, name: managerName(settings, manager) }, own]);
}
