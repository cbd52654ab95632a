import { reply } from "@/app/api/replies";
import { asked } from "@/app/api/v1/ogc/asked";
import { landingPage } from "@/lib/retrieval/features/answers";
import { selectionQuerySchema } from "@/lib/retrieval/features/query";

export const GET = (request: Request): Promise<Response> =>
  reply(async () => landingPage(await asked(request, selectionQuerySchema)));
