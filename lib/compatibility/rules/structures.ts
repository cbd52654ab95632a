import { lowest, remark } from "../offers";
import { lacks, notApplicable, registerMissing, unknown } from "../outcome";
import { rule, wholeTrain } from "../rule";
import { quantity } from "../wording";

/** In km/h. Above it, bridges need a dynamic check. The threshold is unverified. */
const STATIC_CHECK_UP_TO = 200;

export const loadDocuments = rule({
  id: "load-documents",
  fields: ["maxSpeed"],
  parameters: ["structureCheckLoc", "structureCheckDocRef", "hslmCompliant", "maxSpeed"],
  scope: "train",
  train: wholeTrain,
  track: (track) => {
    const remarks = [remark(track, "structureCheckDocRef"), remark(track, "structureCheckLoc")];
    const lineSpeed = lowest(track, "maxSpeed");
    const fast = lineSpeed === undefined || lineSpeed > STATIC_CHECK_UP_TO;
    return {
      references: remarks.filter(Boolean).join(", "),
      complete: !remarks.includes(undefined),
      fastLine: fast ? { lineSpeed, meetsHslm: track.answers("hslmCompliant").join() === "true" } : null,
    };
  },
  judge({ maxSpeed }, { references, complete, fastLine }) {
    if (references) return { ...unknown("document", "structure-check"), registerValue: references };
    if (!complete) return registerMissing;
    if (!fastLine || (maxSpeed ?? Infinity) <= STATIC_CHECK_UP_TO) return notApplicable;
    if (maxSpeed === undefined) return lacks("maxSpeed");
    if (fastLine.lineSpeed === undefined) return registerMissing;
    return {
      ...unknown("document", fastLine.meetsHslm ? "dynamic-check-hslm" : "dynamic-check"),
      trainValue: quantity(maxSpeed, "km/h"),
      registerValue: quantity(STATIC_CHECK_UP_TO, "km/h"),
    };
  },
});
