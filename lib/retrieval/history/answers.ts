/** Changes as the API and the command give them. */
import type { Change, LeftWithoutVersion, Path, Restriction, Tally } from "../../comparison/changes";
import type { Comparison } from "../../comparison/compare";
import { meaningOf } from "../../comparison/meaning";
import { entryPhrase } from "../../language/value-phrases";
import { ENGLISH_SPEECH } from "../../language/words";
import type { MacroElement } from "../../network/elements";
import type { Entry } from "../../network/entries";
import type { Release } from "../../network/release";
import type { Validity } from "../../network/validity";
import type { ValueState } from "../../network/values";
import { concerns } from "./change-rows";
import type { Moment, Timeline } from "./timeline";

type Plain = string | number | boolean;

interface PlaceAnswer {
  /** The point or section, then the ids of the parts beneath it, with " / " between. */
  readonly element: string;
  readonly point?: string;
  readonly section?: string;
  readonly path: readonly { readonly kind: string; readonly id: string | null }[];
}

export interface ChangeAnswer extends PlaceAnswer {
  readonly type: Change["type"];
  readonly restriction: Restriction | null;
  readonly period: Validity;
  readonly parameter?: string;
  readonly name?: string;
  readonly unit?: string;
  /** Null where it is absent, and a list where there are several. */
  readonly old?: Plain | null | readonly (Plain | Validity)[];
  readonly new?: ChangeAnswer["old"];
  readonly oldState?: ValueState;
  readonly newState?: ValueState;
  readonly regrouped?: true;
}

type Identity = { readonly kind: MacroElement["kind"]; readonly id: string };

function placeAnswer({ kind, id }: Identity, parts: Path): PlaceAnswer {
  const path = parts.map((part) => ({ kind: part.kind, id: "id" in part ? part.id : null }));
  return { element: [id, ...path.map((part) => part.id ?? "")].join(" / "), [kind]: id, path };
}

function plainValue(entry: Entry): Plain {
  const { datum } = entry;
  if (datum?.kind === "number") return datum.number;
  if (datum?.kind === "text") return datum.text;
  return datum?.kind === "choice" && datum.figure === undefined ? datum.label : entryPhrase(ENGLISH_SPEECH, entry);
}

function valueAnswer(entries: readonly Entry[]): Plain | Plain[] | null {
  const values = Array.from(new Map(entries.map((entry) => [meaningOf(entry), entry])).values(), plainValue);
  return values.length > 1 ? values : (values[0] ?? null);
}

const STATES = ["given", "not-yet-available", "not-applicable"] as const;

const stateOf = (entries: readonly Entry[]): ValueState =>
  STATES.find((state) => entries.some((entry) => entry.state === state)) ?? "absent";

export function changeAnswer(identity: Identity, change: Change): ChangeAnswer {
  const { type, restriction, period } = change;
  const answer = { ...placeAnswer(identity, change.path), type, restriction, period };
  if (change.type === "validity") return { ...answer, old: change.before, new: change.after };
  if (change.type !== "value") return answer;
  const { id, parameter, before, after, regrouped } = change;
  return {
    ...answer,
    parameter: id,
    name: parameter?.name,
    unit: parameter?.unit,
    old: valueAnswer(before),
    new: valueAnswer(after),
    oldState: stateOf(before),
    newState: stateOf(after),
    ...(regrouped && { regrouped }),
  };
}

export interface SummaryAnswer {
  readonly points: Tally;
  readonly sections: Tally;
  readonly metres: Comparison["metres"];
  readonly restrictions: number;
  readonly leftWithoutVersion: readonly (PlaceAnswer & Pick<LeftWithoutVersion, "cause">)[];
}

export function summaryAnswer({ points, sections, metres, elements, leftWithoutVersion }: Comparison): SummaryAnswer {
  return {
    points,
    sections,
    metres,
    restrictions: elements.flatMap(({ changes }) => changes).filter(({ restriction }) => restriction).length,
    leftWithoutVersion: leftWithoutVersion.map(({ id, element: { kind }, path, cause }) => ({
      ...placeAnswer({ kind, id }, path),
      cause,
    })),
  };
}

export type ReleaseAnswer = Pick<Release, "dataset" | "edition" | "effectiveFrom" | "publishedAt" | "hash">;

export function releaseAnswer({ dataset, edition, effectiveFrom, publishedAt, hash }: Release): ReleaseAnswer {
  return { dataset, edition, effectiveFrom, publishedAt, hash };
}

export interface TimelineAnswer extends ChangeAnswer, Pick<Moment, "effectiveFrom" | "before" | "after"> {
  readonly dataset: string;
  readonly edition: number;
}

export function timelineAnswers(timeline: Timeline, parameter?: string): TimelineAnswer[] {
  return timeline.moments.flatMap(({ release: { dataset, edition }, effectiveFrom, before, after, changes }) =>
    changes
      .filter((change) => concerns(change, parameter))
      .map((change) => ({ effectiveFrom, dataset, edition, ...changeAnswer(timeline, change), before, after })),
  );
}
