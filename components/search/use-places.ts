import { useEffect, useState } from "react";
import { address } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import type { Place } from "@/lib/retrieval/places";

const PLACES_SHOWN = 8;
const TYPING_PAUSE_MS = 80;

export interface Places {
  readonly status: "searching" | "done" | "failed";
  /** While searching, those of the text before. */
  readonly places: readonly Place[];
}

export function usePlaces(text: string): Places {
  const { date, edition } = useCited();
  const url = text.trim() && address("/api/v1/points", { q: text.slice(0, 200), limit: PLACES_SHOWN, date, edition });
  const [last, setLast] = useState<Places & { url: string }>({ url: "", status: "done", places: [] });

  useEffect(() => {
    if (!url) return;
    const stop = new AbortController();
    const search = async (): Promise<void> => {
      try {
        const response = await fetch(url, { signal: stop.signal });
        if (!response.ok) throw new Error(response.statusText);
        setLast({ url, status: "done", places: ((await response.json()) as { items: Place[] }).items });
      } catch {
        if (!stop.signal.aborted) setLast({ url, status: "failed", places: [] });
      }
    };
    const timer = setTimeout(() => void search(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [url]);

  if (!url) return { status: "done", places: [] };
  return last.url === url ? last : { status: "searching", places: last.places };
}
