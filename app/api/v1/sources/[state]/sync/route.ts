import { startSync } from "@/lib/linking/schedule";
import { sourceStandings } from "@/lib/linking/sources";
import { administering, noSource } from "../administering";

export const POST = administering(async ({ register, state }) => {
  if (!(await sourceStandings(register.store)).some((source) => source.state === state)) throw noSource(state);
  void startSync(state);
  return Response.json({ state }, { status: 202 });
});
