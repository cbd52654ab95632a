import { z } from "zod";
import { accessReply, requireActor, requireBrowser } from "@/app/api/access";
import { jsonBodyOf, wholeList } from "@/app/api/replies";
import { createToken, listTokens } from "@/lib/access/tokens";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { id } = await requireActor(request);
    return wholeList(await listTokens((await servedRegister()).store, id));
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { id, email } = await requireBrowser(request);
    const { name } = z.strictObject({ name: z.string().trim().min(1).max(80) }).parse(await jsonBodyOf(request));
    return Response.json(await createToken((await servedRegister()).store, email, { id }, name), { status: 201 });
  });
}
