import { jsonBodyOf } from "@/app/api/replies";
import { mayEdit } from "@/lib/access/permissions";
import { discardDraft } from "@/lib/drafts/decide-draft";
import { draftFor } from "@/lib/drafts/draft-access";
import { rescheduleDraft } from "@/lib/drafts/reschedule-draft";
import { rescheduleSchema } from "@/lib/retrieval/drafts/requests";
import { draftHandler, replyToActor, type DraftContext } from "../draft-replies";

export const GET = draftHandler(({ store, actor, id }) => draftFor(store, actor, id));

export const PATCH = draftHandler(async ({ store, actor, id, request }) => {
  await draftFor(store, actor, id, mayEdit);
  return rescheduleDraft(store, actor, id, rescheduleSchema.parse(await jsonBodyOf(request)));
});

export function DELETE(request: Request, { params }: DraftContext): Promise<Response> {
  return replyToActor(request, async ({ store, actor }) => {
    await discardDraft(store, actor, (await params).id);
    return new Response(null, { status: 204 });
  });
}
