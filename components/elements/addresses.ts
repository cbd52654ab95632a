import { elementAddress, type Cited } from "@/components/ui/addresses";
import type { ElementKind } from "@/lib/catalogue/element-kinds";
import { topOf } from "@/lib/retrieval/search/levels";

/** The page of the section or point with this id, opened at its tracks, tunnels, platforms or sidings. */
export function memberAddress(kind: ElementKind, topId: string, cited: Cited): string {
  const page = elementAddress(topOf(kind), topId, cited);
  return kind === topOf(kind) ? page : `${page}#${kind}`;
}
