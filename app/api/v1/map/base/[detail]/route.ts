import { z } from "zod";
import { reply } from "@/app/api/replies";
import { cachedReply } from "@/app/api/v1/map/cached-reply";
import { baseMap } from "@/lib/retrieval/map/base-map";
import { BASE_DETAILS } from "@/lib/retrieval/map/payloads";

const paramsSchema = z.object({ detail: z.enum(BASE_DETAILS) });

export function GET(request: Request, { params }: { readonly params: Promise<unknown> }): Promise<Response> {
  return reply(async () => {
    const { detail } = paramsSchema.parse(await params);
    return cachedReply(request, `base ${detail}`, () => baseMap(detail));
  });
}
