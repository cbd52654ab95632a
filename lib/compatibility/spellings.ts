/** Other ways to write a train's values. Each gives the register's label, and none guesses. */
import { AXLE_LOAD_KINDS, gsmrNetworkOf } from "./choices";

type Spelling = (text: string) => string | undefined;

const oneOf =
  (...rows: (readonly [RegExp, string | undefined])[]): Spelling =>
  (text) =>
    rows.find(([pattern]) => pattern.test(text))?.[1];

export const railInclination: Spelling = (text) => text.replace(/:|\bin\b/, "/");

export const gsmrNetwork: Spelling = (text) => gsmrNetworkOf(text.toUpperCase().replace(/^GSM-?R\s*/, ""));

/** Table 1 adds the degrees. */
export const temperatureRange: Spelling = (text) => /^(T\w)\s*\(/i.exec(text)?.[1];

export const etcsBaseline: Spelling = (text) => text.replace(/^(BL?\s*)?(?=\d$)/i, "baseline ");

export const fireCategory = oneOf([/^N$/i, "none"]);

export const voltage = oneOf(
  [/^(AC\s*)?25\s*kV(\s*AC)?[\s,-]*50\s*Hz$|^(AC\s*25\s*kV|25\s*kV\s*AC)$/i, "AC 25kV-50Hz"],
  [/^(AC\s*)?15\s*kV(\s*AC)?[\s,-]*16[.,]7\s*Hz$|^(AC\s*15\s*kV|15\s*kV\s*AC)$/i, "AC 15kV-16.7Hz"],
  [/^3\s*kV\s*DC$/i, "DC 3kV"],
  [/^1[.,]5\s*kV\s*DC$/i, "DC 1.5kV"],
);

export const infill = oneOf([/^euroloop$/i, "loop"], [/^(GSM-R|radio infill)$/i, "radio"]);

export const detectionType = oneOf(
  [/^track[ -]?circuits?$/i, "track circuit"],
  [/^(wheel[ -]?detector|axle[ -]?counter)s?$/i, "wheel detector"],
  [/^loops$/i, "loop"],
);

/** By the XML's codes. */
export const axleLoadKind = oneOf(
  [/^40$/, AXLE_LOAD_KINDS[0]],
  [/^50$/, AXLE_LOAD_KINDS[1]],
  [/^(60|others)$/i, AXLE_LOAD_KINDS[2]],
);

export const bearingMonitoring = oneOf([/^on ?board$/i, "on-board"], [/^(track|line)-?side$/i, "detectable"]);

/** A bare yes does not say how bearings are monitored, so it is read as the way that leaves more to check. */
export const fromYesNo = (value: unknown): unknown => {
  if (typeof value !== "boolean") return value;
  return value ? "detectable" : "none";
};
