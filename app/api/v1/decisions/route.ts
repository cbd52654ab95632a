import { accessReply } from "@/app/api/access";
import { jsonBodyOf, pageOf, Problem, queryOf } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { decisionRequestSchema } from "@/lib/undertakings/decisions/decision";
import { listDecisions } from "@/lib/undertakings/decisions/ledger";
import { recordDecision } from "@/lib/undertakings/decisions/record";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { company } = await requireUndertaking(request);
    return pageOf(
      await listDecisions((await servedRegister()).store, company),
      queryOf(request),
      (decision) => decision,
    );
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const planner = await requireUndertaking(request);
    const asked = decisionRequestSchema.parse(await jsonBodyOf(request));
    const decision = await recordDecision(await servedRegister(), planner, asked);
    if (!decision) throw new Problem(409, [{ field: "question", message: words("decisions.problems.notOpen") }]);
    return Response.json(decision, { status: 201 });
  });
}
