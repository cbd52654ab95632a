import type { ReactNode } from "react";
import type { CheckedJourney } from "@/lib/undertakings/check-journey";

/** What would open a route that fails, or the shortest way where the route is a detour. */
export function Openings(_: { readonly journey: CheckedJourney }): ReactNode {
  return null;
}
