import { useEffect, useState } from "react";

export const SUGGESTIONS_SHOWN = 8;
const TYPING_PAUSE_MS = 80;

export interface Suggestions<Item> {
  readonly status: "searching" | "done" | "failed";
  /** While searching, those of the text before. */
  readonly items: readonly Item[];
}

/** The items of a list of the API, fetched when typing pauses. An empty address has none. */
export function useSuggestions<Item>(url: string): Suggestions<Item> {
  const [last, setLast] = useState<Suggestions<Item> & { url: string }>({ url: "", status: "done", items: [] });

  useEffect(() => {
    if (!url) return;
    const stop = new AbortController();
    const search = async (): Promise<void> => {
      try {
        const response = await fetch(url, { signal: stop.signal });
        if (!response.ok) throw new Error(response.statusText);
        setLast({ url, status: "done", items: ((await response.json()) as { items: Item[] }).items });
      } catch {
        if (!stop.signal.aborted) setLast({ url, status: "failed", items: [] });
      }
    };
    const timer = setTimeout(() => void search(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [url]);

  if (!url) return { status: "done", items: [] };
  return last.url === url ? last : { status: "searching", items: last.items };
}
