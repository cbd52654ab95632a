import { address } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import type { Place } from "@/lib/retrieval/places";
import { SUGGESTIONS_SHOWN, useSuggestions, type Suggestions } from "./use-suggestions";

export function usePlaces(text: string): Suggestions<Place> {
  const { date, edition } = useCited();
  const query = { q: text.slice(0, 200), limit: SUGGESTIONS_SHOWN, date, edition };
  return useSuggestions(text.trim() && address("/api/v1/points", query));
}
