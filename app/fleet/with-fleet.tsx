import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { NotAllowed } from "@/components/access/not-allowed";
import { servedRegister } from "@/lib/snapshot/served-register";
import { companyOf } from "@/lib/undertakings/company";
import { listFleet, type FleetEntry } from "@/lib/undertakings/fleet";

/** Shows a page to an undertaking, with its own fleet. */
export async function withFleet(
  path: string,
  show: (fleet: FleetEntry[], company: string) => ReactNode,
): Promise<ReactNode> {
  const actor = await actorOrSignIn(path);
  const company = companyOf(actor);
  if (company === null) return <NotAllowed actor={actor} />;
  return show(await listFleet((await servedRegister()).store, company), company);
}
