import { withChanges } from "@/lib/drafts/draft-content";
import { introducedFaults } from "@/lib/drafts/introduced-faults";
import { carryOut } from "@/lib/editing/carry-out";
import { commandSchema } from "@/lib/editing/commands";
import { contentOf } from "@/lib/network/content";
import { point, section } from "../support/elements";

export const AB = "NL-0084~L1~A~B";
export const SECTION = { id: AB, kind: "section" };
export const TRACK = { id: AB, kind: "section-track", path: ["1"] };

export const placed = (id, kilometre, latitude) =>
  point(id, { railwayLocations: [{ line: "L1", kilometre }], position: { latitude, longitude: 5 } });

/** A at km 0 and B at km 10, with these tracks between them. */
export const line = (...tracks) => [placed("A", 0, 52), placed("B", 10, 52.1), section("A", "B", { tracks })];

export const workplace = (elements) => ({
  content: contentOf("NL-0084", elements),
  dataset: "NL-0084",
  today: "2030-06-01",
});

/** `{ ID: value }` as a command's values. An array repeats, and an object is an answer. */
export const given = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([id, value]) => [
      id,
      [value].flat().map((one) => (typeof one === "object" ? one : { value: String(one) })),
    ]),
  );

export function edit(elements, command) {
  const place = workplace(elements);
  const outcome = carryOut(place, commandSchema.parse(command));
  const content = withChanges(place.content, outcome.changes);
  return {
    ...content,
    outcome,
    tracks: content.sections.get(AB)?.[0].tracks,
    faults: () => introducedFaults({ state: "NL", policy: {} }, place.content, outcome),
  };
}

export function causesOf(elements, command) {
  try {
    edit(elements, command);
    return [];
  } catch (error) {
    return error.problems.map(({ field, cause }) => `${field} ${cause}`);
  }
}

export const said = ({ statements }) =>
  statements.map(({ id, applicable, value, set }) => [id, value ?? applicable, set].filter(Boolean).join(" "));
