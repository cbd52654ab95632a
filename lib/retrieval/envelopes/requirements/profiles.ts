import { parameterByKey } from "../../../catalogue/catalogue";
import type { Rule } from "../../../compatibility/rule";
import { semiTrailerProfile, swapBodyProfile } from "../../../compatibility/rules/combined-transport";
import { codesOf } from "../../parameters";
import { choice, oneOf } from "../declare";
import type { Options } from "../requirement";

/** A profile belongs to the load, and so stays out of the vehicle. */
function profile(key: "swapBodyProfile" | "semiTrailerProfile", rule: Rule): Options {
  const parameter = parameterByKey("section-track", key);
  const labels = (parameter ? codesOf(parameter) : []).flatMap(({ label }) =>
    label && /^[CP] \d+$/.test(label) ? label : [],
  );
  const largestFirst = labels.sort((a, b) => Number(b.slice(2)) - Number(a.slice(2)));
  return choice("infrastructure", { id: key, rule, keys: [key], informs: true, ...oneOf(key, largestFirst) });
}

export const combinedTransportProfiles = [
  profile("swapBodyProfile", swapBodyProfile),
  profile("semiTrailerProfile", semiTrailerProfile),
];
