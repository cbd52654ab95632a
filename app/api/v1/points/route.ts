import { z } from "zod";
import { pageOf, queryOf, reply } from "@/app/api/replies";
import { asOfQuerySchema, citationOf } from "@/lib/retrieval/citation";
import { placeOf } from "@/lib/retrieval/places";
import { servedSnapshot } from "@/lib/snapshot/served-register";

const querySchema = asOfQuerySchema.extend({ q: z.string().max(200).default("") });

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const query = queryOf(request);
    const { q, ...asOf } = querySchema.parse(query);
    const snapshot = await servedSnapshot(asOf);
    return { ...citationOf(snapshot), ...pageOf(snapshot.network.places.search(q), query, placeOf) };
  });
}
