import { requireActor } from "@/app/api/access";
import { jsonBodyOf } from "@/app/api/replies";
import { chooseProfile } from "@/lib/operations/messages/receivers";
import { receiverChoiceSchema } from "@/lib/operations/messages/requests";
import { servedRegister } from "@/lib/snapshot/served-register";
import { messageReply } from "../../message-replies";

export function PUT(request: Request, { params }: { params: Promise<{ code: string }> }): Promise<Response> {
  return messageReply(async () => {
    const actor = await requireActor(request);
    const { code } = await params;
    const { profile } = receiverChoiceSchema.parse(await jsonBodyOf(request));
    return chooseProfile((await servedRegister()).store, actor, code.toUpperCase(), profile);
  });
}
