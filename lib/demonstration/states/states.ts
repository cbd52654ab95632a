import type { StatePlan } from "../plan";
import { austria } from "./austria";
import { belgium } from "./belgium";
import { czechia } from "./czechia";
import { france } from "./france";
import { germany } from "./germany";
import { hungary } from "./hungary";
import { italy } from "./italy";
import { luxembourg } from "./luxembourg";
import { netherlands } from "./netherlands";
import { poland } from "./poland";
import { slovakia } from "./slovakia";
import { spain } from "./spain";

/** Each borders on an earlier one, so that a small network can stop after any of them. */
export const STATES: readonly StatePlan[] = [
  netherlands,
  belgium,
  luxembourg,
  germany,
  france,
  austria,
  czechia,
  poland,
  slovakia,
  hungary,
  italy,
  spain,
];
