import type { Snapshot } from "../snapshot/register";

/** Things that this register has, so that the examples work on it. */
export interface Samples {
  readonly state: string;
  readonly dataset: string;
  readonly edition: number;
  readonly section: string;
  readonly from: string;
  readonly to: string;
}

const OF_AN_EMPTY_REGISTER = {
  state: "NL",
  dataset: "NL-0084",
  edition: 1,
  section: "NL-0084~1~A~B",
  from: "A",
  to: "B",
};

export function samplesOf({ network }: Snapshot): Samples {
  const section =
    network.sections.find(
      ({ link, dataset, stated }) => !link && !dataset.lapsedAfter && stated.start !== stated.end,
    ) ?? network.sections[0];
  if (!section) return OF_AN_EMPTY_REGISTER;
  const { state, dataset, edition } = section.dataset.release;
  return { state, dataset, edition, section: section.id, from: section.stated.start, to: section.stated.end };
}

export const SAMPLE_TRAIN = { energySystems: ["AC 25kV-50Hz"], selfPowered: false, lineCategory: "D4", maxSpeed: 100 };

export const sampleRoute = ({ from, to }: Samples): object => ({ from, to, train: SAMPLE_TRAIN });

export const sampleSearch = ({ state }: Samples): object => ({
  element: "section-track",
  state,
  where: [{ parameter: "IPP_MaxSpeed", op: ">=", value: 160 }],
});
