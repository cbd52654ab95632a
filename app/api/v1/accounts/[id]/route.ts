import { z } from "zod";
import { accessReply, requireAdministrator } from "@/app/api/access";
import { jsonBodyOf } from "@/app/api/replies";
import { changeAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { servedRegister } from "@/lib/snapshot/served-register";

const changeSchema = z.strictObject({ grant: grantSchema, disabled: z.boolean(), removeSecondFactor: z.boolean() });

export function PATCH(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return accessReply(async () => {
    const [actor, { id }] = [await requireAdministrator(request), await params];
    const change = changeSchema.partial().parse(await jsonBodyOf(request));
    return changeAccount((await servedRegister()).store, actor.email, { id }, change);
  });
}
