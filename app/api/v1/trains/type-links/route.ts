import { accessReply } from "@/app/api/access";
import { jsonBodyOf, Problem, queryOf, wholeList } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { words } from "@/lib/language/words";
import { companyTypes, linkType, MOST_TYPE_LINKS, typeLinkSchema } from "@/lib/operations/trains/type-links";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { company } = await requireUndertaking(request);
    const { links } = await companyTypes((await servedRegister()).store, company);
    const items = Array.from(links, ([key, { id, name }]) => ({ key, type: id, name }));
    return wholeList(items, queryOf(request));
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { company } = await requireUndertaking(request);
    const link = typeLinkSchema.parse(await jsonBodyOf(request));
    const result = await linkType((await servedRegister()).store, company, link);
    if (result === "saved") return link;
    throw result === "full"
      ? new Problem(409, [{ field: "key", message: words("board.problems.full", { most: MOST_TYPE_LINKS }) }])
      : new Problem(404, [{ field: "type", message: words("board.problems.unknownType") }]);
  });
}
