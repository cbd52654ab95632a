import { jsonBodyOf } from "@/app/api/replies";
import { replyToActor, type DraftContext } from "@/app/api/v1/drafts/draft-replies";
import { confirmDataset } from "@/lib/management/standing";
import { confirmationSchema } from "@/lib/retrieval/drafts/requests";

export function POST(request: Request, { params }: DraftContext): Promise<Response> {
  return replyToActor(request, async ({ store, actor }) =>
    confirmDataset(store, actor, (await params).id, confirmationSchema.parse(await jsonBodyOf(request)).edition),
  );
}
