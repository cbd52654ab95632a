import { seriesOf, stateName } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import type { Body } from "@/lib/retrieval/indicators/bodies";
import { NO_MANAGER, statesOf, type Scope } from "@/lib/retrieval/indicators/scope";

export function bodyName({ state, manager, name }: Body): string {
  if (manager === undefined) return stateName(state);
  if (manager === "" || manager === NO_MANAGER) return words("indicators.scope.noManager");
  return name
    ? words("indicators.scope.managerNamed", { name, code: manager })
    : words("indicators.scope.managerCode", { code: manager });
}

export const corridorName = (corridor: string): string =>
  corridor === "any" ? words("indicators.scope.anyCorridor") : corridor;

/** A page's title, with what it is narrowed to. */
export function titleIn(title: string, scope: Scope): string {
  const { manager, ten, corridor } = scope;
  const parts = [
    ...statesOf(scope).map(stateName),
    ...(manager ? [bodyName({ state: "", manager })] : []),
    ...(ten ? [words(`indicators.scope.tenClass.${ten}`)] : []),
    ...(corridor ? [corridorName(corridor)] : []),
  ];
  return parts.length > 0 ? words("indicators.titleOf", { title, scope: seriesOf(parts) }) : title;
}
