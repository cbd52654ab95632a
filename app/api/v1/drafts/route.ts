import { queryOf, wholeList } from "@/app/api/replies";
import { beginDraft } from "@/lib/drafts/begin-draft";
import { draftsOf } from "@/lib/drafts/draft-access";
import { DraftRefusal } from "@/lib/drafts/draft-refusal";
import { viewOf } from "@/lib/drafts/draft-view";
import { newDraftQuerySchema } from "@/lib/retrieval/drafts/requests";
import { fileOf, replyToActor } from "./draft-replies";

export function POST(request: Request): Promise<Response> {
  return replyToActor(request, async ({ store, actor }) => {
    const { dataset, from, edition, published } = newDraftQuerySchema.parse(queryOf(request));
    const file = from ? undefined : (fileOf(request) ?? null);
    if (file === null)
      throw new DraftRefusal(actor.datasets.includes(dataset) ? "no-file" : "not-allowed", { dataset });
    const draft = await beginDraft(store, actor, { dataset, file, edition, effectiveFrom: published });
    return Response.json(await viewOf(store, actor, draft), {
      status: file ? 202 : 201,
      headers: { location: `/api/v1/drafts/${draft.id}` },
    });
  });
}

export function GET(request: Request): Promise<Response> {
  return replyToActor(request, async ({ store, actor }) =>
    wholeList(
      await Promise.all((await draftsOf(store, actor)).map((draft) => viewOf(store, actor, draft))),
      queryOf(request),
    ),
  );
}
