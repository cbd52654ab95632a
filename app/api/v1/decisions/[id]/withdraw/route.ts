import { accessReply } from "@/app/api/access";
import { Problem } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { withdrawDecision } from "@/lib/undertakings/decisions/ledger";

export function POST(
  request: Request,
  { params }: { readonly params: Promise<{ readonly id: string }> },
): Promise<Response> {
  return accessReply(async () => {
    const planner = await requireUndertaking(request);
    const decision = await withdrawDecision((await servedRegister()).store, planner, (await params).id);
    if (!decision) throw new Problem(404, [{ field: "id", message: words("decisions.problems.unknown") }]);
    return decision;
  });
}
