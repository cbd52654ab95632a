import { accessReply, requireAdministrator } from "@/app/api/access";
import { renewLink } from "@/lib/access/accounts";
import { portalOrigin } from "@/lib/access/caller";
import { servedRegister } from "@/lib/snapshot/served-register";

export function POST(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return accessReply(async () => {
    const [actor, { id }] = [await requireAdministrator(request), await params];
    const { path, expiresAt } = await renewLink((await servedRegister()).store, actor.email, { id });
    return Response.json({ link: portalOrigin(request.headers) + path, expiresAt }, { status: 201 });
  });
}
