import { pageOf, queryOf, reply } from "@/app/api/replies";
import { feedQuerySchema, offer, releasesOf } from "@/lib/linking/feed";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const [query, register] = [queryOf(request), await servedRegister()];
    const { edition, releases } = await releasesOf(register.store, feedQuerySchema.parse(query));
    const page = pageOf(releases, query, (release) => offer(register.store, release));
    return { edition, invented: register.invented, ...page, items: await Promise.all(page.items) };
  });
}
