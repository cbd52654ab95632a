import { useSearchParams } from "next/navigation";
import { useMemo } from "react";
import type { Cited } from "./addresses";

/** The date and edition in the address, where it has them. */
export function useCited(): Cited {
  const query = useSearchParams();
  const [date, edition] = [query.get("date") || undefined, query.get("edition") || undefined];
  return useMemo(() => ({ date, edition }), [date, edition]);
}
