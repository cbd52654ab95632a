import { policySchema, type ObligationPolicy } from "../validation/obligations";
import { reportSchema, type Report } from "../validation/report";
import type { Store } from "./store";

/** What a release was checked against, and what was found. */
export interface ReleaseCheck {
  readonly policy: ObligationPolicy;
  readonly report: Report;
}

export async function readReleaseCheck({ database }: Store, edition: number): Promise<ReleaseCheck> {
  const { policy, report } = await database.release.findUniqueOrThrow({
    where: { edition },
    select: { policy: true, report: true },
  });
  return { policy: policySchema.parse(JSON.parse(policy)), report: reportSchema.parse(JSON.parse(report)) };
}
