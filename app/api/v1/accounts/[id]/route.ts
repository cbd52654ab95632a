import { accessReply, requireAdministrator } from "@/app/api/access";
import { jsonBodyOf } from "@/app/api/replies";
import { changeAccount } from "@/lib/access/accounts";
import { accountChangeSchema } from "@/lib/access/requests";
import { servedRegister } from "@/lib/snapshot/served-register";

export function PATCH(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return accessReply(async () => {
    const [actor, { id }] = [await requireAdministrator(request), await params];
    const change = accountChangeSchema.parse(await jsonBodyOf(request));
    return changeAccount((await servedRegister()).store, actor.email, { id }, change);
  });
}
