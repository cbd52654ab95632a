import { queryOf, reply } from "@/app/api/replies";
import { taggedJson } from "@/app/api/tagged";
import { collectionIn, type Context } from "@/app/api/v1/ogc/asked";
import { featureSchemaAnswer } from "@/lib/retrieval/features/answers";
import { MEDIA_TYPES } from "@/lib/retrieval/features/links";
import { selectionQuerySchema } from "@/lib/retrieval/features/query";

export const GET = (request: Request, context: Context): Promise<Response> =>
  reply(async () => {
    selectionQuerySchema.parse(queryOf(request));
    return taggedJson(featureSchemaAnswer(await collectionIn(context)), { "content-type": MEDIA_TYPES.schema });
  });
