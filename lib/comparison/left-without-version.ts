import type { AnyElement, MacroElement } from "../network/elements";
import { hasEnded, inForce, type IsoDate } from "../network/validity";
import type { LeftWithoutVersion, Path } from "./changes";
import { partsOf } from "./element-changes";

type Loss = Pick<LeftWithoutVersion, "path" | "cause">;

function lossesIn(before: readonly AnyElement[], after: readonly AnyElement[], path: Path, today: IsoDate): Loss[] {
  const [was, is] = [inForce(before, today), inForce(after, today)];
  if (was.length === 0) return [];
  if (after.length === 0) return [{ path, cause: "removed" }];
  if (is.length === 0)
    return [{ path, cause: after.some(({ validity }) => hasEnded(validity, today)) ? "ended" : "not-begun" }];
  const kept = partsOf(is);
  return [...partsOf(was)].flatMap(([identity, versions]) =>
    lossesIn(versions, kept.get(identity) ?? [], [...path, versions[0]], today),
  );
}

/** What of one point or section is valid today, and would no longer be. */
export function leftWithoutVersion(
  id: string,
  before: readonly MacroElement[],
  after: readonly MacroElement[],
  today: IsoDate,
): LeftWithoutVersion[] {
  const [element] = inForce(before, today);
  return element ? lossesIn(before, after, [], today).map((loss) => ({ id, element, ...loss })) : [];
}
