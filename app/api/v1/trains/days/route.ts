import { accessReply, requireActor } from "@/app/api/access";
import { queryOf, wholeList } from "@/app/api/replies";
import { daysWithTrains } from "@/lib/operations/messages/trains";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const actor = await requireActor(request);
    return wholeList(await daysWithTrains((await servedRegister()).store, actor), queryOf(request));
  });
}
