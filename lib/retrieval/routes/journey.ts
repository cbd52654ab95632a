/** A route question as the form holds it, and as a query writes it. Browsers load this, so it imports types only. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import type { Position } from "../../network/elements";
import type { Preference } from "./question";

export interface Stop {
  readonly id: string;
  readonly name: string;
  /** Null where the point is not in force. */
  readonly position: Position | null;
}

export interface AvoidedSection {
  readonly id: string;
  readonly from: Stop;
  readonly to: Stop;
}

export interface TrainChange {
  readonly at: Stop;
  readonly trainText: string;
  readonly train: ComposedTrain | null;
}

/** As much of a question as an address gives. */
export interface Journey {
  readonly from: Stop | null;
  readonly to: Stop | null;
  readonly via: readonly Stop[];
  readonly prefer: Preference;
  /** As the address has it. */
  readonly trainText: string | undefined;
  /** Of a train with faults, the fields that have none. */
  readonly train: ComposedTrain | null;
  readonly stops: readonly Stop[];
  readonly stopsEverywhere: boolean;
  readonly stabling: readonly Stop[];
  readonly changes: readonly TrainChange[];
  readonly avoidedPoints: readonly Stop[];
  readonly avoidedSections: readonly AvoidedSection[];
  readonly avoidedStates: readonly string[];
}

/** The names of a route's query. Each `changeAt` goes with the `changeTrain` in the same place. */
export type RouteParameters = Readonly<
  Record<"from" | "to" | "train" | "prefer" | "stopsEverywhere", string | undefined> &
    Record<
      "via" | "stop" | "stabling" | "changeAt" | "changeTrain" | "avoidPoint" | "avoidSection" | "avoidState",
      readonly string[]
    >
>;

export const ids = (list: readonly { readonly id: string }[]): string[] => list.map(({ id }) => id);

export const parametersOf = (journey: Journey): RouteParameters => ({
  from: journey.from?.id,
  to: journey.to?.id,
  via: ids(journey.via),
  train: journey.trainText,
  prefer: journey.prefer === "no-failures" ? undefined : journey.prefer,
  stop: ids(journey.stops),
  stopsEverywhere: journey.stopsEverywhere ? "true" : undefined,
  stabling: ids(journey.stabling),
  changeAt: journey.changes.map(({ at }) => at.id),
  changeTrain: journey.changes.map(({ trainText }) => trainText),
  avoidPoint: ids(journey.avoidedPoints),
  avoidSection: ids(journey.avoidedSections),
  avoidState: journey.avoidedStates,
});
