import { pageOf, queryOf, reply } from "@/app/api/replies";
import { findLocations } from "@/lib/operations/trains/locations";
import { citationOf } from "@/lib/retrieval/citation";
import { pointsQuerySchema } from "@/lib/retrieval/requests";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const query = queryOf(request);
    const { q, ...asOf } = pointsQuerySchema.parse(query);
    const snapshot = await servedSnapshot(asOf);
    return { ...citationOf(snapshot), ...pageOf(findLocations(snapshot, q), query, (location) => location) };
  });
}
