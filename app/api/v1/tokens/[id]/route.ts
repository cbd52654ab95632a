import { accessReply, requireActor } from "@/app/api/access";
import { revokeToken } from "@/lib/access/tokens";
import { servedRegister } from "@/lib/snapshot/served-register";

export function DELETE(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return accessReply(async () => {
    const [actor, { id }] = [await requireActor(request), await params];
    await revokeToken((await servedRegister()).store, actor, id);
    return { id };
  });
}
