import { identify, type ParameterKey } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import type { Statement } from "./elements";
import { groupBy } from "./group-by";
import { byKey } from "./once";

/** The places in a list of statements at which each known parameter stands. */
export type Layout = ReadonlyMap<ParameterKey | undefined, readonly number[]>;

const MOST_LAYOUTS = 4000;

const shared = byKey<Layout>(MOST_LAYOUTS);

/** A country states much the same parameters everywhere, so that thousands of blocks share a layout. */
export function layoutOf(kind: ElementKind, statements: readonly Statement[]): Layout {
  const keys = statements.map(({ id }) => identify(kind, id)?.parameter.key);
  return shared(keys.join(), () => {
    const layout = groupBy(keys.keys(), (place) => keys[place]);
    layout.delete(undefined);
    return layout;
  });
}
