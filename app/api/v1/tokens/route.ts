import { accessReply, requireActor, requireBrowser } from "@/app/api/access";
import { jsonBodyOf, queryOf, wholeList } from "@/app/api/replies";
import { newTokenSchema } from "@/lib/access/requests";
import { createToken, listTokens } from "@/lib/access/tokens";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { id } = await requireActor(request);
    return wholeList(await listTokens((await servedRegister()).store, id), queryOf(request));
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { id, email } = await requireBrowser(request);
    const { name } = newTokenSchema.parse(await jsonBodyOf(request));
    return Response.json(await createToken((await servedRegister()).store, email, { id }, name), { status: 201 });
  });
}
