import type { Actor } from "../../access/permissions";
import { companyOf } from "../../undertakings/company";
import { OrderRefusal } from "./refusal";

/** Who keeps a log of orders. */
export interface Organisation {
  /** A manager's dataset, or an undertaking's company code. */
  readonly code: string;
  /** The two kinds of code can look alike, so a log's key tells them apart. */
  readonly log: string;
}

/** Signallers belong to managers, and undertakings train their drivers. Nobody else has a log, or sees one. */
export function organisationsOf(actor: Actor): Organisation[] {
  if (actor.role === "editor") return actor.datasets.map((code) => ({ code, log: `manager:${code}` }));
  const company = companyOf(actor);
  return company === null ? [] : [{ code: company, log: `undertaking:${company}` }];
}

export function organisationFor(actor: Actor, code: string | undefined): Organisation {
  const own = organisationsOf(actor);
  if (own.length === 0) throw new OrderRefusal("", { cause: "noLog" });
  if (code === undefined && own.length > 1) throw new OrderRefusal("organisation", { cause: "whichLog" });
  const chosen = own.find((organisation) => code === undefined || organisation.code === code);
  if (!chosen) throw new OrderRefusal("organisation", { cause: "otherLog" });
  return chosen;
}
