import { accessReply } from "@/app/api/access";
import { jsonBodyOf, Problem } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { findInFleet, fleetEntrySchema, removeFromFleet, replaceInFleet } from "@/lib/undertakings/fleet";

interface Context {
  readonly params: Promise<{ id: string }>;
}

/** Another company's entry reads like one that does not exist. */
function notInFleet(): never {
  throw new Problem(404, [{ field: "id", message: words("fleet.problems.unknown") }]);
}

export function GET(request: Request, { params }: Context): Promise<Response> {
  return accessReply(async () => {
    const [{ company }, { id }] = [await requireUndertaking(request), await params];
    return (await findInFleet((await servedRegister()).store, company, id)) ?? notInFleet();
  });
}

export function PUT(request: Request, { params }: Context): Promise<Response> {
  return accessReply(async () => {
    const [keeper, { id }] = [await requireUndertaking(request), await params];
    const entry = fleetEntrySchema.parse(await jsonBodyOf(request));
    return (await replaceInFleet((await servedRegister()).store, keeper, id, entry)) ?? notInFleet();
  });
}

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return accessReply(async () => {
    const [{ company }, { id }] = [await requireUndertaking(request), await params];
    return (await removeFromFleet((await servedRegister()).store, company, id)) ? { id } : notInFleet();
  });
}
