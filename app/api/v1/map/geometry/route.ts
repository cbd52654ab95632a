import { reply } from "@/app/api/replies";
import { drawnSnapshot } from "@/app/api/v1/map/drawn-snapshot";
import { cachedReply } from "@/app/api/v1/map/cached-reply";
import { geometryOf } from "@/lib/retrieval/map/geometry";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const { fingerprint, network } = await drawnSnapshot(request);
    return cachedReply(request, `${fingerprint} geometry`, () => geometryOf(network));
  });
}
