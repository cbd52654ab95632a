import type { MessageKind } from "../../composition/codes";
import type { MessageDraft, SectionDraft } from "../../composition/draft";
import { patternOf } from "../../composition/fields";
import { checkMessage, type ReceiverProfile } from "../../composition/profiles";

/** Without these there is no message at all, or no day to file it under. */
const ALWAYS = [
  "trainNumber",
  "day",
  "recipient",
  "sections.#.origin",
  "sections.#.destination",
  "sections.0.origin.time",
  "sections.#.wagons.#.number",
];

function bareMessage(kind: MessageKind): MessageDraft {
  const vehicles: Pick<SectionDraft, "locomotives" | "wagons" | "units"> =
    kind === "freight"
      ? { locomotives: [{}, { locoType: {} }], wagons: [{}], units: [] }
      : { locomotives: [], wagons: [], units: [{ powered: true }] };
  const train: SectionDraft["train"] = { protectionSystems: [], radioSystems: [], trainType: "0" };
  return { kind, identifiers: [], sections: [{ origin: {}, destination: {}, train, ...vehicles }] };
}

/** What a profile misses in a message that says nothing, so that the form's marks cannot differ from its rules. */
export function obligatoryFields(kind: MessageKind, profile: ReceiverProfile): ReadonlySet<string> {
  const { faults } = checkMessage(bareMessage(kind), profile, { now: new Date(0) });
  const missed = faults.flatMap(({ field }) => (field ? patternOf(field) : []));
  const states = missed.filter((field) => field.endsWith("locoType")).map((field) => `${field}.countryCode`);
  return new Set([...ALWAYS, ...missed, ...states]);
}
