import { reply } from "@/app/api/replies";
import { taggedJson } from "@/app/api/tagged";
import { asked, collectionIn, type Context } from "@/app/api/v1/ogc/asked";
import { featureAnswer } from "@/lib/retrieval/features/answers";
import { MEDIA_TYPES } from "@/lib/retrieval/features/links";
import { selectionQuerySchema } from "@/lib/retrieval/features/query";

export const GET = (request: Request, context: Context<{ readonly id: string }>): Promise<Response> =>
  reply(async () => {
    const [collection, { id }] = [await collectionIn(context), await context.params];
    const feature = featureAnswer(await asked(request, selectionQuerySchema), collection, id);
    return taggedJson(feature, { "content-type": MEDIA_TYPES.geojson });
  });
