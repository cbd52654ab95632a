/** What tracks say about one parameter, in terms that are equal exactly where they mean the same. */
import type { Parameter } from "../../catalogue/catalogue";
import { foldLabel } from "../../catalogue/code-list";
import type { Datum } from "../../catalogue/datum";
import { etcsOf } from "../../compatibility/rules/etcs";
import { suppliesOf } from "../../compatibility/supplies";
import { derive } from "../../crosswalk/derive";
import { StatedElement } from "../../crosswalk/stated-element";
import type { SectionTrack } from "../../network/elements";
import { entryOf, type Entry } from "../../network/entries";
import type { TrackInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import { ALWAYS } from "../../network/validity";
import { Values } from "../../network/values";

/** The track as the crosswalk and the forms take it. */
export const statedTrack = onceEach((track: TrackInForce): StatedElement => {
  const entries = Values.join(Object.values(track.values)).all();
  const element: SectionTrack = {
    kind: "section-track",
    id: track.id,
    direction: { code: "30" },
    validity: ALWAYS,
    statements: entries.map(({ statement }) => statement),
    tunnels: [],
  };
  return new StatedElement(element);
});

export const ownEntries = ({ key }: Parameter, track: TrackInForce): Entry[] =>
  Object.values(track.values).flatMap((block) => block.entries(key));

/** The track's values in the words of Table 1, whether it states them so or in the XML's. */
export function table1Entries(parameter: Parameter, track: TrackInForce): Entry[] {
  const derived = derive(parameter, statedTrack(track), () => undefined);
  const id = parameter.table1?.number ?? "";
  const entry = (applicable: string, value?: string): Entry => entryOf("section-track", { id, applicable, value });
  if (!derived) return ownEntries(parameter, track).filter(({ vocabulary }) => vocabulary === "table1");
  if (derived.state !== "given") return [entry(derived.state === "not-applicable" ? "N" : "NYA")];
  const unsayable = derived.unmatched.map((label): Entry => ({
    ...entry("Y", label),
    datum: { kind: "choice", label, code: null },
    fault: null,
  }));
  const disputed = derived.sources.some(({ labelledAs }) => labelledAs);
  const open = derived.partial || disputed || derived.values.length + unsayable.length === 0;
  return [...derived.values.map((value) => entry("Y", value)), ...unsayable, ...(open ? [entry("NYA")] : [])];
}

/** Table 1 is the common ground where the tracks do not all state the parameter in one form. */
export function needsTable1(parameter: Parameter, tracks: readonly TrackInForce[]): boolean {
  if (!parameter.crosswalk) return false;
  const own = tracks.map((track) => ownEntries(parameter, track));
  const forms = new Set(own.flat().flatMap(({ vocabulary, datum }) => (datum ? `${vocabulary} ${datum.kind}` : [])));
  const statedElsewhere = parameter.crosswalk.from !== undefined && own.some(({ length }) => length === 0);
  return forms.size > 1 || (forms.size === 1 && statedElsewhere);
}

/** A list value by its label, a figure without its unit, and a profile by its steepest gradient. */
function plainValue(datum: Datum): string {
  switch (datum.kind) {
    case "text":
      return datum.text;
    case "number":
      return String(datum.number);
    case "numbers":
      return datum.numbers.join(" ");
    case "yes-no":
      return datum.yes ? "Y" : "N";
    case "choice":
      return datum.figure === undefined ? datum.label : `${datum.label} ${datum.figure}`;
    case "gradients":
      return String(Math.max(...datum.steps.map((step) => Math.abs(step.millimetresPerMetre))));
    case "location":
      return [datum.latitude, datum.longitude, datum.kilometre, datum.line].filter((part) => part !== null).join(" ");
  }
}

export function plainValues(entries: readonly Entry[]): string[] {
  const values = [...new Set(entries.flatMap(({ datum }) => (datum ? plainValue(datum) : [])))];
  const isProfile = entries.some(({ datum }) => datum?.kind === "gradients");
  return isProfile ? [String(Math.max(...values.map(Number)))] : values.sort();
}

/** Countries also write "not applicable" for what they do not know. It is an answer only where the track bears it out. */
function isAnswer({ key, subsystem, heading }: Parameter, { values }: TrackInForce): boolean {
  if (key === "classBRadio" || heading.endsWith("Declarations")) return true;
  if (subsystem === "energy") return suppliesOf(values.energy).every(({ contact }) => contact === "none");
  const etcs = etcsOf(values.controlCommand);
  return heading === "etcs" && !etcs.open && etcs.installations.length === 0;
}

const namesNothing = ({ datum }: Entry): boolean => datum?.kind === "choice" && datum.label === "other";

/** Undefined where any of it is missing, unusable, unnamed or contradicted by its label. */
export function meaningOn(parameter: Parameter, track: TrackInForce, entries: readonly Entry[]): string | undefined {
  const telling = entries.filter(({ state }) => state !== "not-applicable");
  if (telling.length === 0) return entries.length > 0 && isAnswer(parameter, track) ? "" : undefined;
  if (telling.some((entry) => !entry.datum || entry.labelledAs || namesNothing(entry))) return undefined;
  const alongTrack = telling.flatMap(({ statement }) =>
    (statement.locationPoints ?? []).map(({ value }) =>
      entryOf("section-track", { id: statement.id, applicable: "Y", value }),
    ),
  );
  return [...new Set(plainValues([...telling, ...alongTrack]).map(foldLabel))].sort().join("\n");
}
