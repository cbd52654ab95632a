import type { ElementKind } from "../catalogue/element-kinds";
import type { Finding, FindingRule } from "../validation/findings";
import { bulkInsert } from "./bulk-insert";
import type { Store, Transaction } from "./store";

export interface DraftFinding {
  readonly finding: Finding;
  /** The dataset's current release has it too. */
  readonly inherited: boolean;
}

export interface Cause {
  readonly rule: FindingRule;
  readonly kind: ElementKind | null;
  readonly parameter: string | null;
  readonly inherited: boolean;
}

export async function replaceFindings(
  transaction: Transaction,
  draftId: string,
  findings: readonly DraftFinding[],
): Promise<void> {
  await transaction.draftFinding.deleteMany({ where: { draftId } });
  await bulkInsert(transaction, "DraftFinding", {
    columns: ["draftId", "ordinal", "rule", "kind", "parameter", "inherited", "finding"],
    rows: findings.map(({ finding, inherited }, ordinal) =>
      JSON.stringify([
        draftId,
        ordinal,
        finding.rule,
        finding.element?.kind,
        finding.parameter,
        inherited,
        JSON.stringify(finding),
      ]),
    ),
  });
}

export async function countCauses(
  { database }: Store,
  draftId: string,
): Promise<(Cause & { readonly count: number })[]> {
  const groups = await database.draftFinding.groupBy({
    by: ["rule", "kind", "parameter", "inherited"],
    where: { draftId },
    _count: true,
  });
  return groups.map(({ rule, kind, parameter, inherited, _count: count }) => ({
    rule: rule as FindingRule,
    kind: kind as ElementKind | null,
    parameter,
    inherited,
    count,
  }));
}

/** In the order of the file. `after` is the ordinal at which the page before ended. */
export async function listFindings(
  { database }: Store,
  draftId: string,
  cause: Partial<Cause>,
  { after = -1, skip, limit }: { readonly after?: number; readonly skip?: number; readonly limit: number },
): Promise<(DraftFinding & { readonly ordinal: number })[]> {
  const rows = await database.draftFinding.findMany({
    where: { draftId, ...cause, ordinal: { gt: after } },
    orderBy: { ordinal: "asc" },
    skip,
    take: limit,
  });
  return rows.map(({ ordinal, inherited, finding }) => ({
    ordinal,
    inherited,
    finding: JSON.parse(finding) as Finding,
  }));
}
