import { accessReply } from "@/app/api/access";
import { Problem } from "@/app/api/replies";
import { portalOrigin } from "@/lib/access/caller";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { atomFeed } from "@/lib/undertakings/watches/atom";
import { companyOfFeed } from "@/lib/undertakings/watches/feed";
import { listWatches } from "@/lib/undertakings/watches/watches";

export function GET(request: Request, { params }: { params: Promise<{ key: string }> }): Promise<Response> {
  return accessReply(async () => {
    const register = await servedRegister();
    const company = await companyOfFeed(register.store, (await params).key);
    if (company === null) throw new Problem(404, [{ field: "key", message: words("watches.feed.unknown") }]);
    const feed = atomFeed(portalOrigin(request.headers), company, await listWatches(register, company));
    return new Response(feed, { headers: { "content-type": "application/atom+xml; charset=utf-8" } });
  });
}
