import { parametersOf } from "../../catalogue/catalogue";
import { StatedElement } from "../../crosswalk/stated-element";
import type { Selection } from "../../editing/commands";
import { dialectOf, fedBy, fieldById, fieldsOf, type Field } from "../../editing/fields";
import { blank, isId } from "../../editing/headers";
import { isChain } from "../../editing/rows";
import { entriesOn, selectTracks, valueName, type SelectedTrack } from "../../editing/set-on-tracks";
import { targetOf } from "../../editing/tree";
import { elementName, entryInFull, validityWords } from "../../language/editing-words";
import { compareNames } from "../../language/local";
import { stateWords } from "../../language/value-words";
import type { Entry } from "../../network/entries";
import { groupBy } from "../../network/group-by";
import type { Desk } from "./desk";
import { MOST_FOUND, sectionTitle, type Way } from "./found";

interface PresentValue {
  readonly value: string;
  readonly name: string;
  readonly count: number;
  readonly isGap: boolean;
}

export interface ManyTracks {
  readonly lines: readonly string[];
  readonly fields: readonly Field[];
  /** The field and the value to filter by, and the field to set, as the form offers them. */
  readonly chosen: Pick<TrackQuery, "where" | "is" | "parameter">;
  /** The values that the parameter to filter by has among the tracks, the most frequent first. */
  readonly presentValues: readonly PresentValue[];
  readonly selection: Selection;
  readonly tracks: number;
  readonly sections: number;
  readonly first: readonly (Way & { readonly now: string })[];
}

export interface TrackQuery extends Omit<Selection, "where"> {
  readonly where?: string;
  readonly is?: string;
  readonly parameter?: string;
}

const MOST_VALUES = 100;

/** As a value to filter by, it stands for the most frequent kind of gap. */
export const ANY_GAP = "any-gap";

function presentValues(selected: readonly SelectedTrack[], id: string, miles: boolean): ManyTracks["presentValues"] {
  const values = selected.flatMap(({ track }): { value: string; entry: Entry | null }[] => {
    const entries = [...groupBy(entriesOn(track, id), valueName)];
    return entries.length > 0
      ? entries.map(([value, [entry]]) => ({ value, entry }))
      : [{ value: "absent", entry: null }];
  });
  return Array.from(
    groupBy(values, ({ value }) => value),
    ([value, all]) => {
      const [{ entry }] = all;
      const isGap = !entry || (entry.datum === null && entry.state !== "not-applicable");
      return { value, name: entry ? entryInFull(entry, miles) : stateWords("absent"), count: all.length, isGap };
    },
  )
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_VALUES);
}

/** What the dataset's vocabulary offers, and whatever else its tracks state. */
function fieldsFor({ content }: Desk, selected: readonly SelectedTrack[]): Field[] {
  const stated = new Set(selected.flatMap(({ track }) => track.statements.map(({ id }) => id)));
  const all = [
    ...fieldsOf(new StatedElement(blank("section-track")), dialectOf(content)),
    ...[...stated].flatMap((id) => fieldById("section-track", id) ?? []),
  ];
  return parametersOf("section-track")
    .flatMap((parameter) => all.find((field) => field.parameter === parameter) ?? [])
    .filter((field) => !isId(field) && !isChain(field));
}

/** A finding names a parameter of Table 1, which the dataset may answer in a field of the XML. */
function fieldAmong(fields: readonly Field[], id = ""): Field | undefined {
  const asked = fieldById("section-track", id);
  if (!asked) return undefined;
  return (
    fields.find(({ parameter }) => parameter === asked.parameter) ??
    fields.find(({ parameter }) => fedBy(parameter).includes(asked.parameter)) ??
    asked
  );
}

const isVersioned = ({ tracks }: SelectedTrack["section"], track: SelectedTrack["track"]): boolean =>
  tracks.some((other) => other !== track && other.id === track.id);

export function manyTracks(desk: Desk, { where, is: asked, parameter, ...scope }: TrackQuery): ManyTracks {
  const { content, dataset, editing } = desk;
  const inScope = selectTracks(desk, scope);
  const fields = fieldsFor(desk, inScope);
  const [filter, shown] = [where, parameter].map((id) => fieldAmong(fields, id));
  const values = filter ? presentValues(inScope, filter.id, editing.miles) : [];
  const is = asked === ANY_GAP ? (values.find(({ isGap }) => isGap)?.value ?? "absent") : asked;
  const selection = filter && is ? { ...scope, where: { parameter: filter.id, value: is } } : scope;
  const selected = selection === scope ? inScope : selectTracks(desk, selection);
  return {
    lines: [...new Set([...content.sections.values()].flatMap(([section]) => section?.line || []))].sort(compareNames),
    fields,
    chosen: { where: filter?.id, is, parameter: shown?.id },
    presentValues: values,
    selection,
    tracks: selected.length,
    sections: new Set(selected.map(({ id }) => id)).size,
    first: selected.slice(0, MOST_FOUND).map(({ id, section, track }) => ({
      name: [
        sectionTitle(content, section),
        elementName(track),
        ...(isVersioned(section, track) ? [validityWords(track.validity)] : []),
      ].join(", "),
      target: targetOf(dataset, content.sections.get(id) ?? [], [section, track]),
      now: shown
        ? entriesOn(track, shown.id)
            .map((entry) => entryInFull(entry, editing.miles))
            .join("; ") || stateWords("absent")
        : "",
    })),
  };
}
