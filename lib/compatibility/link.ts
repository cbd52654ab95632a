import type { PointInForce } from "../network/in-force";
import { onceEach } from "../network/once";
import { listed } from "./offers";
import { fail, unknown, type RuleResult } from "./outcome";

/** The gauges of the tracks that meet at a point. Null unless every one of them is known. */
const gaugesAt = onceEach(({ sections, descriptions }: PointInForce): string[] | null => {
  const running = sections
    .filter(({ link }) => !link)
    .flatMap(({ tracks }) => tracks.map(({ values }) => listed(values.infrastructure, "trackGauge")));
  const within = descriptions.flatMap(({ tracks }) =>
    tracks.flatMap(({ values }) => listed(values, "trackGauge") ?? []),
  );
  const lists = [...running, ...within];
  return lists.length > 0 && lists.every((list) => list?.complete)
    ? [...new Set(lists.flatMap((list) => list?.labels ?? []))]
    : null;
});

/** A link never passes and inherits nothing. */
export function linkResult(start: PointInForce, end: PointInForce): RuleResult {
  const [here, there] = [gaugesAt(start), gaugesAt(end)];
  if (!here || !there || here.some((gauge) => there.includes(gauge)))
    return { rule: "link", ...unknown("link", "link") };
  return {
    rule: "track-gauge",
    ...fail("link-gauges"),
    registerValue: `${here.join(", ")} mm / ${there.join(", ")} mm`,
  };
}
