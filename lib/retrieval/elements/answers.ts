/** Points and sections as the API gives them. */
import type { Parameter, Vocabulary } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { operationalPointTypes } from "../../catalogue/lists/general";
import type { Fit } from "../../crosswalk/derive";
import { findingDetail } from "../../language/finding-words";
import { derivedPhrase, entryPhrase, statePhrase } from "../../language/value-phrases";
import { ENGLISH_SPEECH } from "../../language/words";
import type { AnyElement, LocationPoint } from "../../network/elements";
import type { Entry } from "../../network/entries";
import { runningDirection } from "../../network/sections";
import type { ValueState } from "../../network/values";
import type { Snapshot } from "../../snapshot/register";
import { severityOf } from "../../validation/findings";
import type { Row } from "../../validation/inspect";
import { citationOf, citedRelease } from "../citation";
import { parameterId } from "../parameters";
import { placeOf } from "../places";
import { countFindings, findingsOf, type Description, type Shown } from "./description";
import type { OtherVersion } from "./other-dates";
import type { PointView } from "./point";
import type { SectionView } from "./section";

/** One statement, one value that is derived for Table 1, or the lack of a required one. */
export interface ValueAnswer {
  /** The parameter's key in the catalogue. Null for one that nobody knows. */
  readonly parameter: string | null;
  readonly name: string | null;
  readonly table1: string | null;
  readonly xmlId: string | null;
  readonly state: ValueState;
  readonly label: string;
  /** The id and the text as they were delivered. Null for what is derived or absent. */
  readonly statedAs: string | null;
  readonly stated: string | null;
  readonly vocabulary?: Vocabulary | null;
  readonly usable?: boolean;
  readonly statedLabel?: string;
  readonly set?: string;
  readonly locationPoints?: readonly LocationPoint[];
  readonly derived?: { readonly fit: Fit; readonly values: readonly string[] };
}

const namesOf = (parameter: Parameter | null): Pick<ValueAnswer, "parameter" | "name" | "table1" | "xmlId"> => ({
  parameter: parameter && parameterId(parameter),
  name: parameter?.name ?? null,
  table1: parameter?.table1?.number ?? null,
  xmlId: parameter?.xml?.id ?? null,
});

function statedValue(entry: Entry): ValueAnswer {
  const { id, value = null, label, set, locationPoints } = entry.statement;
  return {
    ...namesOf(entry.parameter),
    state: entry.state,
    label: entryPhrase(ENGLISH_SPEECH, entry),
    statedAs: id,
    stated: value,
    vocabulary: entry.vocabulary,
    usable: entry.datum !== null,
    statedLabel: label,
    set,
    locationPoints,
  };
}

function valuesOf({ parameter, entries, derived, gap }: Row): ValueAnswer[] {
  const unstated = { ...namesOf(parameter), statedAs: null, stated: null };
  const values = entries.map(statedValue);
  if (derived && (entries.length === 0 || (derived.fit !== "same" && derived.values.length > 0))) {
    const { state, fit } = derived;
    values.push({
      ...unstated,
      state,
      label: derivedPhrase(ENGLISH_SPEECH, parameter, derived),
      derived: { fit, values: derived.values },
    });
  }
  return values.length === 0 && gap
    ? [{ ...unstated, state: "absent", label: statePhrase(ENGLISH_SPEECH, "absent") }]
    : values;
}

const contentOf = (shown: Shown): object => ({
  validity: shown.element.validity,
  outdated: shown.outdated,
  values: [...shown.inspection.rows.flatMap(valuesOf), ...shown.inspection.unknown.map(statedValue)],
  findings: findingsOf(shown).map((finding) => {
    const { rule, parameter, value, expected } = finding;
    return { rule, severity: severityOf(rule), parameter, value, expected, message: findingDetail(finding) };
  }),
});

const membersOf = ({ members }: Shown, kind: ElementKind): object[] =>
  members.filter(({ element }) => element.kind === kind).map(memberAnswer);

const idOf = (element: AnyElement): string | null => ("id" in element ? element.id : null);

function memberAnswer(shown: Shown): object {
  const { element } = shown;
  const own = { id: idOf(element), ...("manager" in element && { manager: element.manager }), ...contentOf(shown) };
  switch (element.kind) {
    case "section-track":
      return { ...own, direction: runningDirection(element), tunnels: membersOf(shown, "section-tunnel") };
    case "section-tunnel":
      return { ...own, start: element.start, end: element.end };
    case "point-track":
      return { ...own, tunnels: membersOf(shown, "point-tunnel"), platforms: membersOf(shown, "platform") };
    case "siding":
      return { ...own, tunnels: membersOf(shown, "siding-tunnel") };
    default:
      return own;
  }
}

function sharedFields(descriptions: readonly Description[], otherVersions: readonly OtherVersion[]): object {
  return {
    releases: [...new Set(descriptions.map(({ dataset }) => dataset))].map(citedRelease),
    ...countFindings(descriptions),
    otherVersions: otherVersions.map(({ dataset, element, date }) => {
      return { dataset, element: element.kind, id: idOf(element), validity: element.validity, date };
    }),
  };
}

const allMembers = (descriptions: readonly Description[], kind: ElementKind): object[] =>
  descriptions.flatMap((description) =>
    membersOf(description, kind).map((member) => ({ dataset: description.dataset.release.dataset, ...member })),
  );

/** The top level has the place as the map draws it, and the tracks and sidings of all its descriptions. */
export function pointAnswer(snapshot: Snapshot, { point, descriptions, neighbours, otherVersions }: PointView): object {
  return {
    ...placeOf(point),
    ...citationOf(snapshot),
    ...sharedFields(descriptions, otherVersions),
    sections: neighbours.map(({ section }) => section.id),
    descriptions: descriptions.map((description) => {
      const { name, type, position, railwayLocations } = description.element;
      const { dataset, state } = description.dataset.release;
      const label = operationalPointTypes.byCode(type.code)?.label ?? null;
      return { dataset, state, name, type: label, ...position, railwayLocations, ...contentOf(description) };
    }),
    tracks: allMembers(descriptions, "point-track"),
    sidings: allMembers(descriptions, "siding"),
  };
}

export function sectionAnswer(snapshot: Snapshot, view: SectionView): object {
  const { section, start, end, descriptions, otherVersions } = view;
  const { dataset, state } = section.dataset.release;
  return {
    id: section.id,
    name: `${start.name} – ${end.name}`,
    state,
    dataset,
    line: section.stated.line,
    manager: section.stated.manager,
    from: start.id,
    to: end.id,
    lengthMetres: section.lengthMetres,
    link: section.link,
    ends: [start, end],
    ...citationOf(snapshot),
    ...sharedFields(descriptions, otherVersions),
    ...(descriptions[0] && contentOf(descriptions[0])),
    tracks: allMembers(descriptions, "section-track"),
  };
}
