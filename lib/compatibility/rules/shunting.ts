/** Whether the wheels make good enough contact for a track circuit. Each rule holds for every detection `Set`. */
import type { ParameterKey } from "../../catalogue/catalogue";
import { parseDecimal } from "../../catalogue/datum";
import type { Values } from "../../network/values";
import { AXLE_LOAD_KINDS } from "../choices";
import { judgeRequired } from "../equipment";
import { atLeast, atMost, judgeUnlessWaived, limitOf, type Bound, type Limit } from "../limits";
import { answerUnlessWaived, departsFromTsi, stated } from "../offers";
import { allOf, fail, lacks, notApplicable, pass, registerMissing, unknown, type Judgement } from "../outcome";
import { rule, wholeTrain } from "../rule";
import { perSet } from "../sets";
import type { Train } from "../train";
import { quantity } from "../wording";

const setsOf = (track: Values): Values[] => perSet(track, ["detectionSystem"]);

const AXLE_LOAD = atLeast("minAxleLoad", "minAxleLoad", { unit: "t", otherwise: fail("min-axle-load") });

/** The codes of `AXLE_LOAD_KINDS`, and the one for all kinds that a track does not name. */
const [KIND_CODES, OTHER_KINDS] = [["40", "50", "60"], "30"];

interface LoadsByKind {
  /** In the order of `AXLE_LOAD_KINDS`. */
  readonly tonnes: readonly (number | null)[];
  readonly complete: boolean;
  readonly waived: boolean;
}

function loadsByKind(set: Values): LoadsByKind {
  const entries = set.entries("minAxleLoadByVehicleCat");
  const tonnesFor = (code: string): number | null => {
    const figures = entries.flatMap(({ datum }) =>
      datum?.kind === "choice" && datum.code === code ? (datum.figure ?? []) : [],
    );
    return figures.length > 0 ? Math.max(...figures) : null;
  };
  return {
    tonnes: KIND_CODES.map((code) => tonnesFor(code) ?? tonnesFor(OTHER_KINDS)),
    complete: set.isComplete("minAxleLoadByVehicleCat"),
    waived: set.state("minAxleLoadByVehicleCat") === "not-applicable",
  };
}

function judgeByKind({ minAxleLoad, axleLoadKind }: Train, { tonnes, complete, waived }: LoadsByKind): Judgement {
  if (waived) return notApplicable;
  const given = tonnes.filter((figure) => figure !== null);
  if (given.length === 0) return registerMissing;
  if (minAxleLoad === undefined) return lacks("minAxleLoad");
  const possible = axleLoadKind === undefined ? tonnes : [tonnes[AXLE_LOAD_KINDS.indexOf(axleLoadKind)] ?? null];
  const stated = possible.filter((figure) => figure !== null);
  if (stated.length === possible.length && minAxleLoad < Math.min(...stated)) {
    const registerValue = quantity(Math.min(...stated), "t");
    return { ...fail("min-axle-load"), trainValue: quantity(minAxleLoad, "t"), registerValue };
  }
  if (!complete) return registerMissing;
  // Tread brakes clean the wheels and so earn a lower figure. That of the other vehicles does for all.
  const enough = possible.map((figure) => figure ?? (tonnes.at(-1) === null ? Infinity : Math.max(...given)));
  if (minAxleLoad >= Math.max(...enough)) return pass;
  return axleLoadKind === undefined ? lacks("axleLoadKind") : registerMissing;
}

export const minAxleLoad = rule({
  id: "min-axle-load",
  fields: ["minAxleLoad", "axleLoadKind"],
  parameters: ["minAxleLoad", "minAxleLoadByVehicleCat", "detectionSystem"],
  secondary: true,
  train: wholeTrain,
  track: (track) =>
    setsOf(track).map((set) => {
      const plain = stated(set, "minAxleLoad").length > 0;
      const byKind = !plain || stated(set, "minAxleLoadByVehicleCat").length > 0;
      return { limit: plain ? limitOf(set, AXLE_LOAD) : null, loads: byKind ? loadsByKind(set) : null };
    }),
  judge: (train, sets) =>
    allOf(
      sets.flatMap(({ limit, loads }) => [
        limit ? judgeUnlessWaived(train, AXLE_LOAD, limit) : notApplicable,
        loads ? judgeByKind(train, loads) : notApplicable,
      ]),
    ),
});

/** The XML often has no figure, and says only whether the line keeps to the TSI. */
interface FigureOrFlag {
  readonly limit: Limit | null;
  readonly departs: boolean | undefined;
}

function figureOrFlag(set: Values, bound: Bound, flag: ParameterKey): FigureOrFlag {
  const hasFlag = stated(set, flag).length > 0;
  const hasFigure = ["given", "not-yet-available"].includes(set.state(bound.parameter));
  return { limit: hasFigure || !hasFlag ? limitOf(set, bound) : null, departs: departsFromTsi(set, flag) };
}

function judgeFigureOrFlag(train: Train, bound: Bound, { limit, departs }: FigureOrFlag): Judgement {
  if (departs && limit?.strictest === undefined) return unknown("document", "departs-from-tsi");
  if (limit) return judgeUnlessWaived(train, bound, limit);
  return departs === undefined ? registerMissing : notApplicable;
}

const WHEELSET = atMost("wheelsetImpedance", "maxImpedanceWheelset", {
  unit: "Ω",
  otherwise: fail("wheelset-impedance"),
  // The least that Table 1 can write.
  credible: 0.01,
});
const VEHICLE = atLeast("vehicleImpedance", "minPantographImpedance", {
  unit: "Ω",
  otherwise: fail("vehicle-impedance"),
});

export const impedance = rule({
  id: "impedance",
  fields: ["wheelsetImpedance", "vehicleImpedance", "energySystems"],
  parameters: [
    "maxImpedanceWheelset",
    "tsiMaxImpedanceWheelset",
    "minPantographImpedance",
    "tsirstShuntImpedance",
    "detectionSystem",
  ],
  secondary: true,
  train: wholeTrain,
  track: (track) =>
    setsOf(track).map((set) => ({
      wheelset: figureOrFlag(set, WHEELSET, "tsiMaxImpedanceWheelset"),
      vehicle: figureOrFlag(set, VEHICLE, "tsirstShuntImpedance"),
    })),
  judge(train, sets) {
    // The second figure is measured from the pantograph.
    const drawsNoCurrent = train.energySystems?.length === 0 && train.vehicleImpedance === undefined;
    return allOf(
      sets.flatMap(({ wheelset, vehicle }) => [
        judgeFigureOrFlag(train, WHEELSET, wheelset),
        drawsNoCurrent && vehicle.limit?.complete ? notApplicable : judgeFigureOrFlag(train, VEHICLE, vehicle),
      ]),
    );
  },
});

const SAND = atMost("sandOutput", "maxSandingOutput", {
  unit: "g",
  otherwise: fail("sand-output"),
  figures: (set) => set.labels("maxSandingOutput").flatMap((label) => parseDecimal(label) ?? []),
});

export const sanding = rule({
  id: "sanding",
  fields: ["sandOutput", "canStopSanding"],
  parameters: ["maxSandingOutput", "maxSandOutput", "sandDriverOverride", "detectionSystem"],
  secondary: true,
  train: wholeTrain,
  track: (track) =>
    setsOf(track).map((set) => ({
      output: figureOrFlag(set, SAND, "maxSandOutput"),
      override: answerUnlessWaived(set, "sandDriverOverride"),
    })),
  judge(train, sets) {
    if (train.sandOutput === 0) return notApplicable;
    return allOf(
      sets.flatMap(({ output, override }) => [
        judgeFigureOrFlag(train, SAND, output),
        judgeRequired(train, "canStopSanding", override, fail("sand-override")),
      ]),
    );
  },
});
