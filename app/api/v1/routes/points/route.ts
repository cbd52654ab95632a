import { jsonBodyOf, queryOf, reply, wholeList } from "@/app/api/replies";
import { citationOf } from "@/lib/retrieval/citation";
import { pointListSchema, readPointList } from "@/lib/retrieval/routes/point-list";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function POST(request: Request): Promise<Response> {
  return reply(async () => {
    const { text, ...asOf } = pointListSchema.parse(await jsonBodyOf(request));
    const snapshot = await servedSnapshot(asOf);
    const items = readPointList(snapshot.network, text);
    return { ...citationOf(snapshot), ...wholeList(items, queryOf(request)) };
  });
}
