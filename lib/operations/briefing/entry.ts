/** What a briefing says of one place, as data. */
import type { Manager } from "../../retrieval/open-questions/addressees";
import type { RuleNumber } from "../ertms-rules/numbers";
import type { BrakeChange } from "./changes/brakes";
import type { FallbackChange } from "./changes/fallback";
import type { Notice } from "./changes/notices";
import type { ProtectionChange } from "./changes/protection";
import type { Border, RadioChange } from "./changes/radio";
import type { Separation } from "./changes/separations";
import type { SpeedStretch } from "./changes/speeds";
import type { SupplyChange } from "./changes/supply";
import type { Tunnel } from "./changes/tunnels";
import type { Topic } from "./gaps";
import type { Place } from "./places";

export type Subject =
  | { readonly kind: "incompatible"; readonly failing: readonly string[] }
  | { readonly kind: "no-data"; readonly topics: readonly Topic[] }
  | { readonly kind: "reversal" | "train-change" | "radio-hole" }
  | { readonly kind: "manager"; readonly manager: Manager }
  | Border
  | ProtectionChange
  | FallbackChange
  | SupplyChange
  | Separation
  | BrakeChange
  | RadioChange
  | Tunnel
  | SpeedStretch
  | Notice;

export type Entry = Subject & {
  readonly place: Place;
  readonly rules: readonly RuleNumber[];
  /** It stands in a table of its own, so that it does not bury the running order. */
  readonly minor?: boolean;
  /** Its rule is for levels 1 to 3, and the train is known to be in none of them here. */
  readonly outsideEtcs?: boolean;
};

/** Of entries at one place. */
const ORDER: readonly Entry["kind"][] = [
  "incompatible",
  "train-change",
  "reversal",
  "border",
  "manager",
  "protection",
  "fallback",
  "supply",
  "separation",
  "brake",
  "radio",
  "radio-hole",
  "speed",
  "tunnel",
  "notice",
  "no-data",
];

const hasLength = ({ place: { from, to } }: Entry): number => Number(to.metres > from.metres);

/** A warning that the train may not run comes before all else that begins there. */
const rankOf = (entry: Entry): number =>
  entry.kind === "incompatible" ? -1 : hasLength(entry) * ORDER.length + ORDER.indexOf(entry.kind);

export const inRunningOrder = (entries: readonly Entry[]): Entry[] =>
  entries.toSorted((a, b) => a.place.from.metres - b.place.from.metres || rankOf(a) - rankOf(b));
