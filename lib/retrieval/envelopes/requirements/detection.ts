import type { ParameterKey } from "../../../catalogue/catalogue";
import { parseDecimal, type Datum } from "../../../catalogue/datum";
import { DETECTION_TYPES } from "../../../compatibility/choices";
import { answerUnlessWaived, departsFromTsi, stated } from "../../../compatibility/offers";
import { wheelMaterial } from "../../../compatibility/rules/detection";
import { trainPhrases } from "../../../language/train-words";
import { bound, choice, required, requiredIf, yesOrNo } from "../declare";
import { everyOf, NO_DATA, NOTHING } from "../demand";
import { onBlock, type Bound, type Reader, type Requirement } from "../requirement";

const limit = (terms: Parameters<typeof bound>[1]): Bound => bound("controlCommand", { waivable: true, ...terms });

/** The XML often has no figure, and says only whether the line keeps to the TSI. */
const orFlag = (
  key: ParameterKey,
  flag: ParameterKey,
): { context: ParameterKey[]; where: (read: Reader) => Reader } => ({
  context: [flag],
  where: (read) => (values) => {
    if (["given", "not-yet-available"].includes(values.state(key)) || stated(values, flag).length === 0)
      return read(values);
    return departsFromTsi(values, flag) === false ? NOTHING : NO_DATA;
  },
});

/** "Not applicable" does not say what detects trains instead, so only a vehicle that suits every type is safe. */
const types: Reader = (values) => {
  if (values.state("detectionSystem") === "not-applicable") return everyOf(DETECTION_TYPES, true);
  const labels = values.labels("detectionSystem").map((label) => label.toLowerCase());
  const known = DETECTION_TYPES.filter((type) => labels.includes(type));
  return everyOf(known, values.isComplete("detectionSystem") && known.length === new Set(labels).size);
};

/** Of the loads by kind of vehicle, the highest does for all. */
function tonnes(datum: Datum): number[] {
  if (datum.kind === "number") return [datum.number];
  return datum.kind === "choice" && datum.figure !== undefined ? [datum.figure] : [];
}

export const DETECTION: readonly Requirement[] = [
  {
    id: "detectionTypes",
    rule: "detection-type",
    keys: ["detectionSystem"],
    kind: "systems",
    source: onBlock("controlCommand", ["detectionSystem"], types),
    inWords: (type) => trainPhrases().option("detectionTypes", type),
    toTrain: (chosen) => ({ detectionTypes: [...chosen] }),
  },
  limit({
    id: "maxAxleGap",
    rule: "axle-spacing",
    keys: ["maxDistConsecutiveAxles"],
    kind: "atMost",
    unit: "mm",
    field: "maxAxleGap",
    credible: 1000,
  }),
  limit({
    id: "minAxleGap",
    rule: "axle-spacing",
    keys: ["minDistConsecutiveAxles"],
    kind: "atLeast",
    unit: "mm",
    field: "minAxleGap",
  }),
  limit({
    id: "firstToLastAxle",
    rule: "axle-spacing",
    keys: ["minDistFirstLastAxles"],
    kind: "atLeast",
    unit: "mm",
    field: "firstToLastAxle",
    credible: 30_000,
  }),
  limit({
    id: "noseLength",
    rule: "nose-length",
    keys: ["maxDistEndTrainFirstAxle"],
    kind: "atMost",
    unit: "mm",
    field: "noseLength",
    credible: 1000,
  }),
  limit({ id: "rimWidth", rule: "wheel-size", keys: ["minRimWidth"], kind: "atLeast", unit: "mm", field: "rimWidth" }),
  limit({
    id: "wheelDiameter",
    rule: "wheel-size",
    keys: ["minWheelDiameter"],
    kind: "atLeast",
    unit: "mm",
    field: "minWheelDiameter",
  }),
  limit({
    id: "flangeThickness",
    rule: "flange-size",
    keys: ["minFlangeThickness"],
    kind: "atLeast",
    unit: "mm",
    field: "flangeThickness",
  }),
  limit({
    id: "minFlangeHeight",
    rule: "flange-size",
    keys: ["minFlangeHeight"],
    kind: "atLeast",
    unit: "mm",
    field: "minFlangeHeight",
  }),
  limit({
    id: "maxFlangeHeight",
    rule: "flange-size",
    keys: ["maxFlangeHeight"],
    kind: "atMost",
    unit: "mm",
    field: "maxFlangeHeight",
    credible: 25,
  }),
  limit({
    id: "minAxleLoad",
    rule: "min-axle-load",
    keys: ["minAxleLoad", "minAxleLoadByVehicleCat"],
    kind: "atLeast",
    unit: "t",
    field: "minAxleLoad",
    figuresIn: tonnes,
  }),
  choice("controlCommand", {
    id: "wheelMaterial",
    rule: wheelMaterial,
    keys: ["ferromagneticWheels", "tsiFerroWheelMat"],
    context: ["detectionSystem"],
    ...yesOrNo("ferromagneticWheels"),
  }),
  limit({
    id: "wheelsetImpedance",
    rule: "impedance",
    keys: ["maxImpedanceWheelset"],
    kind: "atMost",
    unit: "Ω",
    field: "wheelsetImpedance",
    credible: 0.01,
    ...orFlag("maxImpedanceWheelset", "tsiMaxImpedanceWheelset"),
  }),
  limit({
    id: "vehicleImpedance",
    rule: "impedance",
    keys: ["minPantographImpedance"],
    kind: "atLeast",
    unit: "Ω",
    field: "vehicleImpedance",
    ...orFlag("minPantographImpedance", "tsirstShuntImpedance"),
  }),
  limit({
    id: "sandOutput",
    rule: "sanding",
    keys: ["maxSandingOutput"],
    kind: "atMost",
    unit: "g/30 s",
    field: "sandOutput",
    figuresIn: (datum) => (datum.kind === "choice" ? [parseDecimal(datum.label) ?? []].flat() : []),
    ...orFlag("maxSandingOutput", "maxSandOutput"),
  }),
  required(
    { id: "sandOverride", rule: "sanding", keys: ["sandDriverOverride"] },
    "canStopSanding",
    onBlock("controlCommand", ["sandDriverOverride"], (values) =>
      requiredIf(answerUnlessWaived(values, "sandDriverOverride")),
    ),
  ),
];
