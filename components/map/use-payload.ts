import { useEffect, useEffectEvent, useState } from "react";
import { address } from "@/components/ui/addresses";
import type { Overview } from "@/lib/retrieval/map/overview";

export interface Loading<Payload> {
  readonly status: "idle" | "loading" | "done" | "failed";
  /** While loading, the one before it if that was of the same network. */
  readonly payload: Payload | null;
}

/** A part of the map, pinned to the network of the overview. The base map needs none. */
export async function fetchPayload<Payload>(part: string, overview?: Overview): Promise<Payload> {
  const { edition, date, fingerprint } = overview ?? {};
  const response = await fetch(address(`/api/v1/map/${part}`, { edition, date, fingerprint }));
  if (!response.ok) throw new Error(`${part}: ${response.status}`);
  return (await response.json()) as Payload;
}

interface Loaded<Payload> {
  readonly part: string;
  readonly network: string;
  readonly payload: Payload | null;
}

/** Loads a part when it is first wanted, and again only if the part or the network changes. */
export function usePayload<Part extends string, Payload>(
  part: Part | null,
  network: string,
  load: (part: Part) => Promise<Payload>,
): Loading<Payload> {
  const [last, setLast] = useState<Loaded<Payload> | null>(null);
  const begin = useEffectEvent(load);
  const current = last?.network === network ? last : null;
  const wanted = current?.part === part ? null : part;

  useEffect(() => {
    if (!wanted) return;
    let overtaken = false;
    const end = (payload: Payload | null): void => {
      if (!overtaken) setLast({ part: wanted, network, payload });
    };
    begin(wanted).then(end, () => end(null));
    return () => {
      overtaken = true;
    };
  }, [wanted, network]);

  const payload = current?.payload ?? null;
  return { status: !part ? "idle" : wanted ? "loading" : payload ? "done" : "failed", payload };
}
