import { LRUCache } from "lru-cache";
import { identify, type ParameterKey } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import type { Statement } from "./elements";
import { groupBy } from "./group-by";

/** The places in a list of statements at which each known parameter stands. */
export type Layout = ReadonlyMap<ParameterKey | undefined, readonly number[]>;

const LAYOUTS = new LRUCache<string, Layout>({
  maxSize: 2 ** 21,
  sizeCalculation: (_layout, name) => name.length + 1,
});

/** A country states much the same parameters everywhere, so that thousands of blocks share a layout. */
export function layoutOf(kind: ElementKind, statements: readonly Statement[]): Layout {
  const keys = statements.map(({ id }) => identify(kind, id)?.parameter.key);
  const name = keys.join();
  const known = LAYOUTS.get(name);
  if (known) return known;
  const layout = groupBy(keys.keys(), (place) => keys[place]);
  layout.delete(undefined);
  LAYOUTS.set(name, layout);
  return layout;
}
