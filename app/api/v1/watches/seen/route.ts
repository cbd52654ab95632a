import { accessReply } from "@/app/api/access";
import { jsonBodyOf } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { servedRegister } from "@/lib/snapshot/served-register";
import { seenSchema } from "@/lib/undertakings/watches/watch";
import { markSeen } from "@/lib/undertakings/watches/watches";

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { company } = await requireUndertaking(request);
    const { until = Date.now() } = seenSchema.parse(await jsonBodyOf(request));
    return { marked: await markSeen((await servedRegister()).store, company, new Date(until)) };
  });
}
