import { Problem, queryOf, reply } from "@/app/api/replies";
import { installationReply } from "@/app/api/v1/installations/installation-reply";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import { notInForce, sectionInstallation } from "@/lib/retrieval/interfaces/installation";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export const GET = (request: Request, { params }: { readonly params: Promise<{ id: string }> }): Promise<Response> =>
  reply(async () => {
    const snapshot = await servedSnapshot(asOfQuerySchema.parse(queryOf(request)));
    const id = (await params).id.trim();
    const section = snapshot.network.section(id);
    if (!section) throw new Problem(404, [notInForce(snapshot, "section", "id", id).problem]);
    return installationReply(request, snapshot, sectionInstallation(snapshot, section));
  });
