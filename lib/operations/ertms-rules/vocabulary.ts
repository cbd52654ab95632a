/** The closed sets by which rules are described and found. */

export const LEVELS = ["0", "1", "2", "3", "NTC"] as const;
export type Level = (typeof LEVELS)[number];

/** The rules speak of TR, PT and SF only through their symbols, and name the others. */
export const MODES = ["FS", "OS", "SR", "LS", "SH", "NL", "RV", "UN", "SN", "TR", "PT", "SF"] as const;
export type Mode = (typeof MODES)[number];

export const ROLES = ["driver", "signaller", "preparer"] as const;
export type Role = (typeof ROLES)[number];

/** Who takes a step, as the rule puts it, and the roles that are thereby addressed. */
export const ACTORS = {
  driver: ["driver"],
  nonLeadingDriver: ["driver"],
  bothDrivers: ["driver"],
  signaller: ["signaller"],
  preparer: ["preparer"],
  driverAndSignaller: ["driver", "signaller"],
  preparerOrDriver: ["driver", "preparer"],
  preparerOrDriverAndSignaller: ROLES,
  anyone: ROLES,
} as const satisfies Record<string, readonly Role[]>;
export type Actor = keyof typeof ACTORS;

/** The portal's own grouping. Appendix A has none. */
export const SITUATIONS = [
  "principles",
  "preparation",
  "shunting",
  "transition",
  "running",
  "alongTheLine",
  "authority",
  "emergency",
  "failure",
  "radio",
] as const;
export type Situation = (typeof SITUATIONS)[number];
