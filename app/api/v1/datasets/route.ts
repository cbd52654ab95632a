import { queryOf, reply, wholeList } from "@/app/api/replies";
import { asOfQuerySchema, citationOf } from "@/lib/retrieval/citation";
import { datasetSummary } from "@/lib/retrieval/datasets";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const snapshot = await servedSnapshot(asOfQuerySchema.parse(queryOf(request)));
    return { ...citationOf(snapshot), ...wholeList(snapshot.network.datasets.map(datasetSummary), queryOf(request)) };
  });
}
