import { requireDraft, type VisibleDraft } from "@/lib/retrieval/drafts/visible-draft";
import { servedRegister } from "@/lib/snapshot/served-register";
import { replyToActor, type DraftContext } from "../draft-replies";

/** A handler that reads the draft in the address. No cache may keep what it says. */
export function draftReader(
  read: (visible: VisibleDraft, request: Request) => Promise<object>,
): (request: Request, context: DraftContext) => Promise<Response> {
  return async (request, { params }) => {
    const response = await replyToActor(request, async ({ actor }) =>
      read(await requireDraft(await servedRegister(), actor, (await params).id), request),
    );
    response.headers.set("cache-control", "no-store");
    return response;
  };
}
