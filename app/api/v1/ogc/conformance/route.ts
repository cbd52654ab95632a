import { queryOf, reply } from "@/app/api/replies";
import { CONFORMANCE } from "@/lib/retrieval/features/answers";
import { selectionQuerySchema } from "@/lib/retrieval/features/query";

export const GET = (request: Request): Promise<Response> =>
  reply(() => {
    selectionQuerySchema.parse(queryOf(request));
    return CONFORMANCE;
  });
