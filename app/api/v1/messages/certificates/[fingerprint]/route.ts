import { requireUndertaking } from "@/app/api/undertaking";
import { removeCertificate } from "@/lib/operations/messages/certificates";
import { servedRegister } from "@/lib/snapshot/served-register";
import { messageReply } from "../../message-replies";

export function DELETE(request: Request, { params }: { params: Promise<{ fingerprint: string }> }): Promise<Response> {
  return messageReply(async () => {
    const member = await requireUndertaking(request);
    const { fingerprint } = await params;
    await removeCertificate((await servedRegister()).store, member, fingerprint);
    return { fingerprint };
  });
}
