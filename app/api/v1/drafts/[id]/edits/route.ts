import { jsonBodyOf, Problem } from "@/app/api/replies";
import { mayEdit } from "@/lib/access/permissions";
import { draftFor } from "@/lib/drafts/draft-access";
import { viewOf } from "@/lib/drafts/draft-view";
import { EditRefusal } from "@/lib/editing/refusal";
import { editSchema } from "@/lib/retrieval/drafts/requests";
import { commandProblems, runCommand } from "@/lib/retrieval/editing/run-command";
import { replyToActor, type DraftContext } from "../../draft-replies";

export function POST(request: Request, { params }: DraftContext): Promise<Response> {
  return replyToActor(request, async ({ store, actor }) => {
    const { id } = await draftFor(store, actor, (await params).id, mayEdit);
    const { revision, command } = editSchema.parse(await jsonBodyOf(request));
    const { draft, opens } = await runCommand(store, actor, id, revision, command).catch((error: unknown) => {
      throw error instanceof EditRefusal ? new Problem(400, commandProblems(command, error)) : error;
    });
    return Response.json(
      { ...(await viewOf(store, actor, draft)), opens },
      { headers: { "cache-control": "no-store" } },
    );
  });
}
