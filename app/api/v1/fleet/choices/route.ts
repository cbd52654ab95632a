import { accessReply } from "@/app/api/access";
import { Problem, queryOf, wholeList } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { servedRegister } from "@/lib/snapshot/served-register";
import { listFleet } from "@/lib/undertakings/fleet";

/** What the train menu offers beside the examples. For a visitor that is nothing, and no error. */
export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const keeper = await requireUndertaking(request).catch((error: unknown) => {
      if (error instanceof Problem) return null;
      throw error;
    });
    const fleet = keeper ? await listFleet((await servedRegister()).store, keeper.company) : [];
    return { ...wholeList(fleet, queryOf(request)), keepsFleet: keeper !== null };
  });
}
