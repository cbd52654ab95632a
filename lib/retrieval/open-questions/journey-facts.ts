/** What was asked, in words, for those who read of a check without its page. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import { stateName } from "../../language/local";
import { trainParts } from "../../language/train-parts";
import { trainPhrases } from "../../language/train-words";
import { words } from "../../language/words";
import { parseSectionId } from "../../network/sections";
import type { Snapshot } from "../../snapshot/register";
import { stopAt } from "../routes/address";
import type { RouteQuestion } from "../routes/question";
import type { Trace } from "../routes/trace";
import { givenNameOf } from "../routes/train-text";

type Fact = readonly [label: string, value: string];

export function journeyFacts(snapshot: Snapshot, { question, steps }: Trace): Fact[] {
  const { from, to, via, stops, stopsEverywhere, stabling, changes, avoid, prefer, train } = question;
  const name = (id: string): string => stopAt(snapshot, id).name;
  const point = (id: string): string => words("decisions.sheet.place", { name: name(id), id });
  const section = (id: string): string => {
    const { start = id, end = id } = parseSectionId(id) ?? {};
    return words("decisions.between", { from: name(start), to: name(end) });
  };
  const states = new Set(steps.flatMap((step) => (step.kind === "section" ? step.section.dataset.release.state : [])));
  const lists = [
    ["from", [point(from)]],
    ["via", via.map(point)],
    ["to", [point(to)]],
    ["stops", [...(stopsEverywhere ? [words("reports.journey.stopsEverywhere")] : []), ...stops.map(point)]],
    ["stabling", stabling.map(point)],
    ["changes", changes.map(({ at }) => point(at))],
    ["avoided", [...avoid.states.map(stateName), ...avoid.points.map(point), ...avoid.sections.map(section)]],
    ["states", [...states].map(stateName)],
    ["prefer", [words(`reports.journey.preferences.${train ? prefer : "shortest"}`)]],
  ] as const;
  return lists.flatMap(([label, items]): Fact[] =>
    items.length > 0 ? [[words(`reports.journey.${label}`), items.join("; ")]] : [],
  );
}

/** A train, or one of its vehicles. */
export interface TrainFacts {
  readonly title: string;
  /** The train's, on its first part. */
  readonly name: string | null;
  readonly rows: readonly Fact[];
}

const partsOf = (train: ComposedTrain, whole: string): TrainFacts[] =>
  trainParts(trainPhrases(), train).map(({ title: part, rows }, index) => {
    const name = index === 0 ? givenNameOf(train) : null;
    const named: Fact[] = name ? [[words("reports.journey.trainName"), name]] : [];
    return {
      title: part === null ? whole : words("reports.journey.trainPart", { whole, part }),
      name,
      rows: [...named, ...rows.map(({ label, value }): Fact => [label, value])],
    };
  });

export const trainsOf = (snapshot: Snapshot, { train, changes }: RouteQuestion): TrainFacts[] => [
  ...(train ? partsOf(train, words("reports.journey.train")) : []),
  ...changes.flatMap((change) =>
    partsOf(change.train, words("reports.journey.trainFrom", { point: stopAt(snapshot, change.at).name })),
  ),
];
