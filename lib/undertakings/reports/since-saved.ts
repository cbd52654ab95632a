import { RULES_VERSION } from "../../compatibility/rule-book";
import { words } from "../../language/words";
import type { Register } from "../../snapshot/register";
import { standingDecisionIds } from "../../store/decisions";
import type { RouteReport } from "./route-report";

/** Why a check made today might come out otherwise. */
export async function changesSince(register: Register, company: string, report: RouteReport): Promise<string[]> {
  const standing = new Set(await standingDecisionIds(register.store, company));
  const withdrawn = report.decisions.filter(({ id }) => !standing.has(id)).length;
  return [
    (await register.newestEdition()) > report.edition && words("reports.page.newerEdition"),
    report.rulesVersion !== RULES_VERSION && words("reports.page.newerRules"),
    withdrawn > 0 && words("reports.page.withdrawn", { count: withdrawn }),
  ].filter((change) => change !== false);
}
