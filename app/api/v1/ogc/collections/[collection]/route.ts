import { reply } from "@/app/api/replies";
import { asked, collectionIn, type Context } from "@/app/api/v1/ogc/asked";
import { collectionAnswer } from "@/lib/retrieval/features/answers";
import { selectionQuerySchema } from "@/lib/retrieval/features/query";

export const GET = (request: Request, context: Context): Promise<Response> =>
  reply(async () => collectionAnswer(await asked(request, selectionQuerySchema), await collectionIn(context)));
