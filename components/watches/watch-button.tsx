import type { ReactNode } from "react";
import type { CheckedJourney } from "@/lib/undertakings/check-journey";

export function WatchButton(_: { readonly journey: CheckedJourney }): ReactNode {
  return null;
}
