import type { IsoDate } from "../network/validity";
import type { Facts, Vocabulary } from "./facts";
import type { BORDERS } from "./states/borders";

export type Grade = "highSpeed" | "main" | "secondary" | "branch" | "link";

/** What sets one line apart from another. List values go by their labels in the catalogue. */
export interface Equipment {
  readonly manager: "DEM1" | "DEM2";
  readonly network: "TEN HS" | "TEN CR" | "off-TEN";
  readonly traffic: "P" | "F" | "M";
  readonly tracks: 1 | 2;
  readonly speed: number;
  readonly trackGauge: "1000" | "1435" | "1520" | "1668";
  readonly gauge: string;
  readonly load: string;
  /** The speed of a train of the category `load`, where that is below the line's. */
  readonly loadSpeed?: number;
  readonly energy: "AC 25kV-50Hz" | "AC 15kV-16.7Hz" | "DC 3kV" | "DC 1.5kV" | null;
  readonly etcs: "1" | "2" | null;
  readonly classB: readonly string[];
  /** Level NTC is listed beside ETCS, so that a train may run there under the class B system. */
  readonly levelNtc?: true;
  readonly platformHeight: string;
  /** Of the higher parts of the line, in metres. */
  readonly altitude: number;
}

export interface LinePlan<Town extends string = string> extends Partial<Equipment> {
  readonly grade: Grade;
  readonly towns: readonly Town[];
  /** The length in metres of a tunnel that follows the town. */
  readonly tunnels?: Readonly<Partial<Record<Town, number>>>;
  /** The date of the first release that has the line. */
  readonly opened?: IsoDate;
  readonly upgrade?: Partial<Equipment> & { readonly on: IsoDate };
  /** Faults planted on purpose, in place of the right values. */
  readonly misstated?: Facts;
}

export interface StatePlan<Town extends string = string> {
  readonly code: string;
  /** The later XML's, unless given. */
  readonly vocabulary?: Vocabulary;
  /** The days on which its releases take effect, in order. */
  readonly releases: readonly IsoDate[];
  /** What its lines have, unless their grade or their plan says otherwise. */
  readonly practice: Pick<Equipment, "energy" | "classB" | "gauge" | "platformHeight" | "altitude"> &
    Partial<Equipment>;
  /** For the names of invented villages. */
  readonly nameEndings: readonly string[];
  readonly towns: Readonly<Record<Town, readonly [latitude: number, longitude: number]>>;
  readonly lines: readonly LinePlan<NoInfer<Town> | keyof typeof BORDERS>[];
}

/** Has the compiler check that lines call only at the state's own towns and at border points. */
export const statePlan = <Town extends string>(plan: StatePlan<Town>): StatePlan => plan;

const MAIN_LINE = {
  manager: "DEM1",
  network: "TEN CR",
  traffic: "M",
  tracks: 2,
  speed: 160,
  trackGauge: "1435",
  load: "D4",
  etcs: null,
} as const;

const GRADES: Readonly<Record<Grade, Partial<Equipment>>> = {
  highSpeed: {
    network: "TEN HS",
    traffic: "P",
    speed: 300,
    trackGauge: "1435",
    gauge: "GC",
    load: "C2",
    energy: "AC 25kV-50Hz",
    etcs: "2",
    classB: [],
  },
  main: {},
  secondary: { network: "off-TEN", tracks: 1, speed: 120 },
  branch: { network: "off-TEN", tracks: 1, speed: 80, load: "C3", energy: null },
  link: { network: "off-TEN", tracks: 1 },
};

/** The line as it was built, before any upgrade. */
export const equipmentOf = (state: StatePlan, line: LinePlan): Equipment => ({
  ...MAIN_LINE,
  ...state.practice,
  ...GRADES[line.grade],
  ...line,
});

/** Lines built for ETCS level 2 count as verified against the TSIs, and all others as existing. */
export const isTsiVerified = (equipment: Equipment): boolean => equipment.etcs === "2";
