import { accessReply, requireAdministrator } from "@/app/api/access";
import { jsonBodyOf, queryOf, wholeList } from "@/app/api/replies";
import { addAccount, listAccounts } from "@/lib/access/accounts";
import { portalOrigin } from "@/lib/access/caller";
import { newAccountSchema } from "@/lib/access/requests";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    await requireAdministrator(request);
    return wholeList(await listAccounts((await servedRegister()).store), queryOf(request));
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const actor = await requireAdministrator(request);
    const { email, ...grant } = newAccountSchema.parse(await jsonBodyOf(request));
    const [account, { path, expiresAt }] = await addAccount((await servedRegister()).store, actor.email, email, grant);
    return Response.json({ ...account, link: portalOrigin(request.headers) + path, expiresAt }, { status: 201 });
  });
}
