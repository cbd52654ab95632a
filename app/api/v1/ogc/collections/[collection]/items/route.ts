import { reply } from "@/app/api/replies";
import { taggedJson } from "@/app/api/tagged";
import { asked, collectionIn, type Context } from "@/app/api/v1/ogc/asked";
import { featuresAnswer } from "@/lib/retrieval/features/answers";
import { MEDIA_TYPES } from "@/lib/retrieval/features/links";
import { featuresQuerySchema } from "@/lib/retrieval/features/query";

export const GET = (request: Request, context: Context): Promise<Response> =>
  reply(async () => {
    const page = featuresAnswer(await asked(request, featuresQuerySchema), await collectionIn(context));
    return taggedJson(page, { "content-type": MEDIA_TYPES.geojson });
  });
