import { accessReply, requireBrowser } from "@/app/api/access";
import { requireUndertaking } from "@/app/api/undertaking";
import { portalOrigin } from "@/lib/access/caller";
import { servedRegister } from "@/lib/snapshot/served-register";
import { closeFeed, renewFeed } from "@/lib/undertakings/watches/feed";

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { id } = await requireUndertaking(request);
    // The address would outlive a leaked token that made it.
    await requireBrowser(request);
    const path = await renewFeed((await servedRegister()).store, id);
    return Response.json({ address: portalOrigin(request.headers) + path }, { status: 201 });
  });
}

export function DELETE(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { id } = await requireUndertaking(request);
    await closeFeed((await servedRegister()).store, id);
    return { address: null };
  });
}
