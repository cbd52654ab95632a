import type { Actor } from "@/lib/access/permissions";
import { words } from "@/lib/language/words";
import { companyOf } from "@/lib/undertakings/company";
import { requireActor } from "./access";
import { Problem } from "./replies";

export async function requireUndertaking(request: Request): Promise<Actor & { readonly company: string }> {
  const actor = await requireActor(request);
  const company = companyOf(actor);
  if (company === null) throw new Problem(403, [{ field: "", message: words("access.undertakingsOnly") }]);
  return { ...actor, company };
}
