import type { Values } from "../../network/values";
import { lowest, remark } from "../offers";
import { condition, fail, pass, registerMissing, unknown, unverified, type Judgement, type Reason } from "../outcome";
import { rule } from "../rule";
import { inWords, quantity } from "../wording";

/** EN 15528: tonnes per axle and per metre. */
export const CATEGORIES: Readonly<Record<string, readonly [axle: number, metre: number]>> = {
  A: [16, 5.0],
  B1: [18, 5.0],
  B2: [18, 6.4],
  C2: [20, 6.4],
  C3: [20, 7.2],
  C4: [20, 8.0],
  D2: [22.5, 6.4],
  D3: [22.5, 7.2],
  D4: [22.5, 8.0],
  E4: [25, 8.0],
  E5: [25, 8.8],
};

/** A category covers another when both figures are at least as high: D2 does not cover C3. */
export function covers(line: string, train: string): "yes" | "no" | "unverified" | "no-order" {
  if (line === train && (line in CATEGORIES || line === "D4xL")) return "yes";
  if (line === "D4xL") {
    const asD4 = covers("D4", train);
    return asD4 === "yes" ? "unverified" : asD4;
  }
  const [offered, needed] = [CATEGORIES[line], CATEGORIES[train]];
  if (!offered || !needed) return "no-order";
  return offered[0] >= needed[0] && offered[1] >= needed[1] ? "yes" : "no";
}

interface Capability {
  /** The speed is null where the register has the placeholder 0. */
  readonly pairs: readonly { readonly category: string; readonly speed: number | null }[];
  readonly complete: boolean;
  readonly lineSpeed: number | undefined;
  readonly nationalClass: string | null | undefined;
}

function capabilityOf(track: Values): Capability {
  const entries = track.entries("loadCapability").filter((entry) => entry.state !== "not-applicable");
  const pairs = entries.flatMap(({ datum, besideZero }) => {
    const pair = datum ?? besideZero;
    return pair?.kind === "choice"
      ? [{ category: pair.label, speed: pair.figure !== undefined && pair.figure > 0 ? pair.figure : null }]
      : [];
  });
  const nationalClass = pairs.length === 0 ? remark(track, "nationalLoadCapability") : null;
  return {
    pairs,
    complete: pairs.length > 0 && pairs.length === entries.length,
    lineSpeed: lowest(track, "maxSpeed"),
    nationalClass,
  };
}

/** A speed limit is a condition only where both the train and the line are faster. */
export function heldTo(
  speed: number,
  trainSpeed: number | undefined,
  lineSpeed: number | undefined,
  reason: Reason,
): Judgement {
  const slowsTheTrain = speed < (trainSpeed ?? Infinity) && speed < (lineSpeed ?? Infinity);
  return { ...(slowsTheTrain ? condition(reason) : pass), speed };
}

function judge(
  { category, maxSpeed }: { category: string; maxSpeed?: number },
  { pairs, complete, lineSpeed, nationalClass }: Capability,
): Judgement {
  const covering = pairs.filter((pair) => covers(pair.category, category) === "yes");
  const speed = Math.max(...covering.map((pair) => pair.speed ?? 0));
  if (speed > 0) return heldTo(speed, maxSpeed, lineSpeed, "load-speed");
  const relations = pairs.map((pair) => covers(pair.category, category));
  if (relations.includes("unverified")) return unverified;
  if (relations.includes("no-order") || nationalClass) return unknown("relation", "load-order");
  return complete && covering.length === 0
    ? { ...fail("load"), registerValue: inWords([...new Set(pairs.map((pair) => pair.category))]) }
    : registerMissing;
}

export const load = rule({
  id: "load",
  fields: ["lineCategory", "maxSpeed"],
  parameters: ["loadCapability", "nationalLoadCapability", "maxSpeed"],
  needs: "lineCategory",
  train: ({ lineCategory, maxSpeed }) =>
    lineCategory === undefined ? undefined : { category: lineCategory, maxSpeed },
  track: (track) => {
    const capability = capabilityOf(track);
    return capability.pairs.length > 0 || capability.nationalClass ? capability : undefined;
  },
  judge,
  show: {
    train: ({ category }) => category,
    track: ({ pairs, nationalClass }) =>
      nationalClass ??
      [
        ...new Set(pairs.map(({ category, speed }) => (speed ? `${category} (${quantity(speed, "km/h")})` : category))),
      ].join(", "),
  },
});
