import { Problem, queryOf, reply } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import { findInstallation, installationQuerySchema } from "@/lib/retrieval/interfaces/installation";
import { servedSnapshot } from "@/lib/snapshot/served-register";
import { installationReply } from "./installation-reply";

export const GET = (request: Request): Promise<Response> =>
  reply(async () => {
    const query = { ...queryOf(request), via: new URL(request.url).searchParams.getAll("via") };
    const snapshot = await servedSnapshot(asOfQuerySchema.parse(query));
    const found = findInstallation(snapshot, installationQuerySchema.parse(query));
    if (!found) throw new Problem(400, [{ field: "section", message: words("installations.problems.nothing") }]);
    if ("problem" in found) throw new Problem(404, [found.problem]);
    return installationReply(request, snapshot, found);
  });
