import { requireUndertaking } from "@/app/api/undertaking";
import { dismissAgent } from "@/lib/operations/messages/agents";
import { servedRegister } from "@/lib/snapshot/served-register";
import { messageReply } from "../../message-replies";

export function DELETE(request: Request, { params }: { params: Promise<{ code: string }> }): Promise<Response> {
  return messageReply(async () => {
    const member = await requireUndertaking(request);
    const agent = (await params).code.toUpperCase();
    await dismissAgent((await servedRegister()).store, member, agent);
    return { agent };
  });
}
