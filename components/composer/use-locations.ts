import { SUGGESTIONS_SHOWN, useSuggestions, type Suggestions } from "@/components/search/use-suggestions";
import { address } from "@/components/ui/addresses";
import type { Location } from "@/lib/operations/trains/locations";

/** The places that have a location code on the train's day. */
export function useLocations(text: string, day: string): Suggestions<Location> {
  const query = { q: text.trim().slice(0, 200), limit: SUGGESTIONS_SHOWN, date: day || undefined };
  return useSuggestions(query.q && address("/api/v1/trains/locations", query));
}
