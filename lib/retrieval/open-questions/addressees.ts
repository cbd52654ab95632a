/** Who can answer a question. */
import { parameterByKey } from "../../catalogue/catalogue";
import { stateName } from "../../language/local";
import { managerName } from "../../language/local-words";
import { words } from "../../language/words";
import type { PointInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import type { Doubt } from "./doubts";
import { parametersOfRule, withAllBeneath } from "./statements";

export interface Manager {
  readonly state: string;
  readonly code: string;
}

export interface Addressee {
  /** A manager's state and company code, such as "NL-0084", or else "undertaking". */
  readonly id: string;
  readonly name: string;
}

/** A point has no manager of its own. It is that of what the rule reads there, or of any other part, or of a line. */
function managerAt({ descriptions, sections, state }: PointInForce, rule: string): Manager {
  const parts = descriptions.flatMap(({ stated, dataset }) =>
    withAllBeneath(stated).flatMap((part) =>
      "manager" in part ? [{ kind: part.kind, state: dataset.release.state, code: part.manager }] : [],
    ),
  );
  const read = parts.find(({ kind }) => parametersOfRule(rule).some((key) => parameterByKey(kind, key)));
  const line = sections.find(({ dataset }) => dataset.release.state === state);
  return read ?? parts[0] ?? { state, code: line?.stated.manager ?? "" };
}

/** Null for what only the undertaking or its vehicles' keeper can say. */
export function managerOf({ step, result: { rule, cause, reason } }: Doubt): Manager | null {
  if (cause === "train" || reason === "vehicle-restriction" || reason === "no-configuration") return null;
  if (step.kind === "point") return managerAt(step.point, rule);
  return { state: step.section.dataset.release.state, code: step.section.stated.manager };
}

export const addresseeId = (manager: Manager | null): string =>
  manager ? `${manager.state}-${manager.code}` : "undertaking";

export async function addresseeOf(snapshot: Snapshot, manager: Manager | null): Promise<Addressee> {
  const id = addresseeId(manager);
  if (!manager) return { id, name: words("decisions.addressee.undertaking") };
  const name = managerName(await snapshot.settingsOf(manager.state), manager.code);
  const place = { code: manager.code, state: stateName(manager.state) };
  return {
    id,
    name: name ? words("decisions.addressee.named", { name, ...place }) : words("decisions.addressee.coded", place),
  };
}
