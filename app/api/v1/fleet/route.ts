import { accessReply } from "@/app/api/access";
import { jsonBodyOf, pageOf, Problem, queryOf } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { addToFleet, fleetEntrySchema, listFleet, MOST_FLEET_ENTRIES } from "@/lib/undertakings/fleet";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { company } = await requireUndertaking(request);
    const fleet = await listFleet((await servedRegister()).store, company);
    return pageOf(fleet, { limit: MOST_FLEET_ENTRIES, ...queryOf(request) }, (entry) => entry);
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const keeper = await requireUndertaking(request);
    const entry = fleetEntrySchema.parse(await jsonBodyOf(request));
    const added = await addToFleet((await servedRegister()).store, keeper, entry);
    if (added) return Response.json(added, { status: 201 });
    throw new Problem(409, [{ field: "", message: words("fleet.problems.full", { most: MOST_FLEET_ENTRIES }) }]);
  });
}
