import { requireActor } from "@/app/api/access";
import { jsonBodyOf } from "@/app/api/replies";
import { plannedBrakingSchema } from "@/lib/operations/messages/requests";
import { savePlannedBrakingRatio } from "@/lib/operations/messages/trains";
import { servedRegister } from "@/lib/snapshot/served-register";
import { messageReply } from "../../message-replies";

export function PUT(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return messageReply(async () => {
    const actor = await requireActor(request);
    const { id } = await params;
    const { plannedBrakingRatio } = plannedBrakingSchema.parse(await jsonBodyOf(request));
    return savePlannedBrakingRatio((await servedRegister()).store, actor, id, plannedBrakingRatio);
  });
}
