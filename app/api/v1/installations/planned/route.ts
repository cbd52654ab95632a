import { Problem, queryOf, reply } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import { checkPlan, planQuerySchema } from "@/lib/retrieval/interfaces/planned";
import { servedSnapshot } from "@/lib/snapshot/served-register";
import { installationReply } from "../installation-reply";

export const GET = (request: Request): Promise<Response> =>
  reply(async () => {
    const snapshot = await servedSnapshot(asOfQuerySchema.parse(queryOf(request)));
    const { plan, problems, installation } = checkPlan(snapshot, planQuerySchema.parse(queryOf(request)));
    if (installation) return installationReply(request, snapshot, installation);
    const lacking = {
      field: (plan.from ?? plan.to) ? "values" : "from",
      message: words("installations.planned.start"),
    };
    throw new Problem(400, problems.length > 0 ? problems : [lacking]);
  });
