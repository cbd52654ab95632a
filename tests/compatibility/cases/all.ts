import { AT_POINTS } from "./at-points";
import { CONTROL_COMMAND } from "./control-command";
import { ENERGY } from "./energy";
import { INFRASTRUCTURE } from "./infrastructure";
import { LINE_AND_PROTECTION } from "./line-and-protection";

export const CASES = { ...LINE_AND_PROTECTION, ...INFRASTRUCTURE, ...ENERGY, ...CONTROL_COMMAND, ...AT_POINTS };
