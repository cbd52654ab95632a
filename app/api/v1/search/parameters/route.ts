import { queryOf, reply, wholeList } from "@/app/api/replies";
import { offersFor } from "@/lib/retrieval/search/offers";
import { parameterOfferSchema } from "@/lib/retrieval/search/requests";

/** The parameters by which one kind of element can be searched. */
export function GET(request: Request): Promise<Response> {
  return reply(() => {
    const { element, q } = parameterOfferSchema.parse(queryOf(request));
    return wholeList(offersFor(element, q), queryOf(request));
  });
}
