import { groupBy } from "../../network/group-by";
import type { IsoDate } from "../../network/validity";
import type { Doubt } from "../../retrieval/open-questions/doubts";
import type { DecisionContent } from "./decision";
import { groundsOf, onTrack, tracksBeside, type Grounds } from "./grounds";

/** The judged track, and those beside it of which the register says just the same. */
function groundsAround(doubt: Doubt, date: IsoDate): Grounds[] {
  const { step, result } = doubt;
  const own = groundsOf(doubt, date);
  if (step.kind === "point" || result.rule === "running-direction") return [own];
  const beside = tracksBeside(step).map((track) => groundsOf(onTrack(step, doubt, track), date));
  return [own, ...beside.filter(({ register }) => register === own.register)];
}

/** What a decision on these doubts covers. */
export function coversOf(doubts: readonly Doubt[], date: IsoDate): Pick<DecisionContent, "places" | "covers"> {
  const all = doubts.flatMap((doubt) => groundsAround(doubt, date));
  const places = [...new Set(all.map(({ place }) => place))];
  const indexes = new Map(places.map((place, index) => [place, index]));
  const alike = groupBy(all, ({ rule, train, register, manager }) => [rule, train, register, manager].join("\n"));
  const covers = Array.from(alike.values(), (same) => {
    const { rule, train, register, manager } = same[0];
    return {
      rule,
      train,
      register,
      manager,
      places: [...new Set(same.flatMap(({ place }) => indexes.get(place) ?? []))],
    };
  });
  return { places, covers };
}
