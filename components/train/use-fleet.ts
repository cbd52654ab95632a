import { useCallback, useEffect, useState } from "react";
import type { FleetEntry } from "@/lib/undertakings/fleet";

export interface Fleet {
  readonly items: readonly FleetEntry[];
  readonly keepsFleet: boolean;
}

const NO_FLEET: Fleet = { items: [], keepsFleet: false };

/** The user's fleet, and a way to read it anew. Without it, the examples and the form still work. */
export function useFleet(): [Fleet, () => void] {
  const [fleet, setFleet] = useState(NO_FLEET);
  const read = useCallback(() => {
    void fetch("/api/v1/fleet/choices")
      .then((response) => (response.ok ? (response.json() as Promise<Fleet>) : NO_FLEET))
      .then(setFleet, () => setFleet(NO_FLEET));
  }, []);
  useEffect(read, [read]);
  return [fleet, read];
}
