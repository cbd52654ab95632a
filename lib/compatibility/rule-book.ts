import type { Rule } from "./rule";
import { energySystem, pantographHead } from "./rules/energy";
import { gauge } from "./rules/gauge";
import { load } from "./rules/load";
import { curveRadius, speed, trackGauge } from "./rules/track";
import { trainProtection } from "./rules/train-protection";
import { tunnelFire } from "./rules/tunnel-fire";

/** Raise it with every change that can alter a result: answers carry it, so that they can be cited. */
export const RULES_VERSION = 1;

export const RULES: readonly Rule[] = [
  trackGauge,
  load,
  speed,
  gauge,
  curveRadius,
  energySystem,
  pantographHead,
  tunnelFire,
  trainProtection,
];

/** The checks of Regulation (EU) 2019/773, Appendix D1, that no rule makes yet. Every verdict names them. */
export const UNCHECKED_RULES = [
  "area-of-use",
  "load-documents",
  "swap-body-profile",
  "semi-trailer-profile",
  "gradient",
  "cant-deficiency",
  "rail-inclination",
  "crossing-wheel-diameter",
  "temperature",
  "severe-climate",
  "altitude",
  "deceleration",
  "eddy-current-brake",
  "magnetic-brake",
  "braking-distance",
  "flange-lubrication",
  "crossing-acceleration",
  "hot-axle-box",
  "quiet-route",
  "tunnel-diesel",
  "train-current",
  "current-limiter",
  "standstill-current",
  "regenerative-brake",
  "wire-height",
  "contact-strip",
  "pantograph-spacing",
  "contact-force",
  "dropping-device",
  "separation-section",
  "radio",
  "radio-details",
  "detection-type",
  "axle-spacing",
  "nose-length",
  "wheel-size",
  "flange-size",
  "min-axle-load",
  "wheel-material",
  "impedance",
  "sanding",
  "national-rules",
  "tilting",
  "train-length",
  "point-track",
  "platform",
  "siding",
] as const;
