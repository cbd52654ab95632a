import { discardDraft } from "@/lib/drafts/decide-draft";
import { draftFor } from "@/lib/drafts/draft-access";
import { draftHandler, replyToActor, type DraftContext } from "../draft-replies";

export const GET = draftHandler(({ store, actor, id }) => draftFor(store, actor, id));

export function DELETE(request: Request, { params }: DraftContext): Promise<Response> {
  return replyToActor(request, async ({ store, actor }) => {
    await discardDraft(store, actor, (await params).id);
    return new Response(null, { status: 204 });
  });
}
