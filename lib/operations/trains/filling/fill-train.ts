/** A journey section as a train that the route check can judge. */
import type { ComposedTrain } from "../../../compatibility/composed-train";
import { vehicleSchema, type Vehicle } from "../../../compatibility/vehicles/vehicle";
import type { JourneySection } from "../../../composition/message";
import { ENGLISH_SPEECH, words } from "../../../language/words";
import { groupBy } from "../../../network/group-by";
import type { Doubt, Inquiry } from "../inquiry";
import type { CompanyTypes } from "../type-links";
import type { Draft, Member, Sources, Step } from "./draft";
import { membersOf } from "./members";
import { doubtPushedTrain, fillClassB, fillEtcs, fillRadio } from "./protection";
import * as running from "./running-data";
import { askForWagonData, fillGauges, fillLineCategory } from "./wagon-data";
import { fillWholeTrain } from "./whole-train";

const STEPS: readonly Step[] = [
  running.fillTilting,
  running.fillBrakes,
  running.fillPurpose,
  running.fillTraction,
  running.fillCantDeficiency,
  fillWholeTrain,
  fillEtcs,
  doubtPushedTrain,
  fillRadio,
];

export interface Filled {
  readonly draft: Draft;
  /** Class B systems that the train may have beside those in the draft. */
  readonly mayHave: readonly Doubt[];
  /** The same train without the wagons' speeds, where they slow it down and are not confirmed as real. */
  readonly faster: Draft | null;
}

export function fillTrain(section: JourneySection, types: CompanyTypes, inquiry: Inquiry): Filled {
  const bare: Draft = { values: {}, sources: {}, withheld: [], members: membersOf(section, types, inquiry) };
  const stated = STEPS.reduce((draft, step) => step(draft, section, inquiry), bare);
  const [equipped, mayHave] = fillClassB(stated, section, inquiry);
  const data = askForWagonData(equipped, inquiry);
  const measured = fillGauges(running.fillLength(equipped, section, data), section, data);
  const loaded = fillLineCategory(measured, section, data, inquiry);
  const [draft, faster] = [running.fillSpeed(loaded, section, data), running.fillSpeed(loaded, section, "dummy")];
  const isSlowedOnTrust = data === "unconfirmed" && faster.values.maxSpeed !== draft.values.maxSpeed;
  return { draft, mayHave, faster: isSlowedOnTrust ? faster : null };
}

const STAND_INS = ["untypedTraction", "untypedHauled", "heaviestLoad"] as const;

/** In English for every reader, since an engineer's decision is tied to the train with its vehicles' names. */
const standInName = (standIn: (typeof STAND_INS)[number]): string => ENGLISH_SPEECH.words(`board.standIn.${standIn}`);

/** The names of one or several vehicles, in the reader's language. */
export const vehicleWords = (names: string): string =>
  STAND_INS.reduce((text, standIn) => text.replaceAll(standInName(standIn), words(`board.standIn.${standIn}`)), names);

function named({ vehicle, type, sources }: Member): Vehicle {
  if (sources?.lineCategory === "loads") return { ...vehicle, name: standInName("heaviestLoad") };
  return { ...vehicle, name: type ?? standInName(vehicle.hauled ? "untypedHauled" : "untypedTraction") };
}

const kindsIn = ({ members }: Draft): Map<string, [Member, ...Member[]]> =>
  groupBy(members, (member) => JSON.stringify({ ...named(member), count: undefined }));

const MOST_OF_A_KIND = vehicleSchema.shape.count.unwrap().maxValue ?? 1;

/** Vehicles that are alike become one with a count. Fields without a value are left out, as in any JSON. */
export function trainOf(draft: Draft): ComposedTrain {
  const vehicles = Array.from(kindsIn(draft), ([text, alike]) => {
    const count = alike.reduce((sum, { vehicle }) => sum + (vehicle.count ?? 1), 0);
    return { ...(JSON.parse(text) as Vehicle), ...(count > 1 && { count: Math.min(count, MOST_OF_A_KIND) }) };
  });
  return { ...draft.values, vehicles };
}

/** One for each of the train's `vehicles`. */
export const vehicleSourcesOf = (draft: Draft): Sources[] =>
  Array.from(kindsIn(draft).values(), ([{ sources = {} }]) => sources);
