import { useEffect, useState } from "react";
import { address } from "@/components/ui/addresses";
import type { Location } from "@/lib/operations/trains/locations";

const LOCATIONS_SHOWN = 8;
const TYPING_PAUSE_MS = 80;

interface Locations {
  readonly status: "searching" | "done" | "failed";
  /** While searching, those of the text before. */
  readonly locations: readonly Location[];
}

const NONE: Locations = { status: "done", locations: [] };

/** The places that have a location code on the train's day. */
export function useLocations(text: string, day: string): Locations {
  const query = { q: text.trim().slice(0, 200), limit: LOCATIONS_SHOWN, date: day || undefined };
  const url = query.q && address("/api/v1/trains/locations", query);
  const [last, setLast] = useState({ url: "", ...NONE });

  useEffect(() => {
    if (!url) return;
    const stop = new AbortController();
    const search = async (): Promise<void> => {
      try {
        const response = await fetch(url, { signal: stop.signal });
        if (!response.ok) throw new Error(response.statusText);
        setLast({ url, status: "done", locations: ((await response.json()) as { items: Location[] }).items });
      } catch {
        if (!stop.signal.aborted) setLast({ url, status: "failed", locations: [] });
      }
    };
    const timer = setTimeout(() => void search(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [url]);

  if (!url) return NONE;
  return last.url === url ? last : { status: "searching", locations: last.locations };
}
