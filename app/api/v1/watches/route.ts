import { accessReply } from "@/app/api/access";
import { jsonBodyOf, Problem, queryOf, wholeList } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { newWatchSchema } from "@/lib/undertakings/watches/watch";
import { addWatch, listWatches, MOST_WATCHES } from "@/lib/undertakings/watches/watches";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { company } = await requireUndertaking(request);
    const { watches, changes } = await listWatches(await servedRegister(), company);
    return wholeList(
      watches.map((watch) => ({ ...watch, changes: changes.filter(({ watchId }) => watchId === watch.id) })),
      queryOf(request),
    );
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const actor = await requireUndertaking(request);
    const watch = await addWatch(await servedRegister(), actor, newWatchSchema.parse(await jsonBodyOf(request)));
    if (!watch) throw new Problem(409, [{ field: "", message: words("watches.tooMany", { most: MOST_WATCHES }) }]);
    return Response.json(watch, { status: 201 });
  });
}
