import { firstDayOf } from "../comparison/periods";
import { fieldEntries } from "../crosswalk/fields";
import type { AnyElement, SectionOfLine, SectionTrack } from "../network/elements";
import { entryOf, type Entry } from "../network/entries";
import { groupBy } from "../network/group-by";
import { isLink } from "../network/sections";
import { inForce, nearestInTime, type IsoDate } from "../network/validity";
import type { CommandOf, Outcome, Selection, Workplace } from "./commands";
import { changeFrom } from "./dating";
import { fieldById } from "./fields";
import { blank, isId } from "./headers";
import { refile, type Changes } from "./identity";
import { refusal } from "./refusal";
import { matcher, namesOfSection } from "./search";
import { areSame, isMacro, withChildren } from "./tree";
import { settingsOf, withValues } from "./with-values";

export interface SelectedTrack {
  readonly id: string;
  readonly section: SectionOfLine;
  readonly track: SectionTrack;
}

/** Of each identity, the versions in force on the day and those to come. Where all have lapsed, an undated change reaches the last. */
function reached<Version extends AnyElement>(
  identities: readonly (readonly Version[])[],
  from: IsoDate | undefined,
  today: IsoDate,
): Version[] {
  const day = from ?? today;
  const current = identities.flatMap((versions) => [
    ...inForce(versions, day),
    ...versions.filter(({ validity }) => firstDayOf(validity) > day),
  ]);
  return current.length > 0 || from ? current : identities.flatMap((versions) => nearestInTime(versions, day));
}

/** What a selection calls a value: a number, a label, or one of the other states. */
export function valueName({ state, datum, statement }: Entry): string {
  if (state !== "given") return state;
  if (datum?.kind === "number") return String(datum.number);
  if (datum?.kind === "choice") return [datum.label, datum.figure].join(" ").trim();
  return statement.value?.trim() || "empty";
}

export function entriesOn(track: SectionTrack, id: string): Entry[] {
  const field = fieldById(track.kind, id);
  if (!field) throw refusal("selection.where.parameter", "unknown-parameter", id);
  const entries = field.header ? fieldEntries(track) : track.statements.map((one) => entryOf(track.kind, one));
  return entries.filter(({ parameter }) => parameter === field.parameter);
}

/** Links are left out: they have no parameters. */
export function selectTracks(
  { content, today }: Workplace,
  { line, text = "", where, from }: Selection,
): SelectedTrack[] {
  const matches = matcher(text);
  const hasValue = (track: SectionTrack): boolean => {
    if (!where) return true;
    const names = entriesOn(track, where.parameter).map(valueName);
    return (names.length > 0 ? names : ["absent"]).includes(where.value);
  };
  return [...content.sections].flatMap(([id, versions]) =>
    reached([versions], from, today)
      .filter((section) => !isLink(section) && (line ?? section.line) === section.line)
      .filter((section) => matches(namesOfSection(content, section)))
      .flatMap((section) =>
        reached([...groupBy(section.tracks, (track) => track.id).values()], from, today)
          .filter(hasValue)
          .map((track) => ({ id, section, track })),
      ),
  );
}

export function setOnTracks(workplace: Workplace, { selection, values, count }: CommandOf<"set-on-tracks">): Outcome {
  const settings = settingsOf(blank("section-track"), values);
  const id = settings.find(([field]) => isId(field));
  if (id) throw refusal(`values.${id[0].id}`, "not-for-many");
  const selected = selectTracks(workplace, selection);
  if (selected.length !== count) throw refusal("count", "count-changed", String(selected.length));

  const changes: Changes = new Map();
  let changedTracks = 0;
  for (const [section, own] of groupBy(selected, (one) => one.id)) {
    const versions = workplace.content.sections.get(section) ?? [];
    const after = versions.map((version) => {
      const from = selection.from && selection.from > firstDayOf(version.validity) ? selection.from : undefined;
      const tracks = version.tracks.flatMap((track) => {
        if (!own.some((one) => one.section === version && one.track === track)) return track;
        const replaced = changeFrom(track, from, (one) => withValues(one, settings));
        if (!areSame(replaced, [track])) changedTracks += 1;
        return replaced;
      });
      return areSame(tracks, version.tracks) ? version : withChildren(version, tracks);
    });
    if (areSame(after, versions)) continue;
    for (const [key, filed] of refile(workplace.dataset, versions, after.filter(isMacro))) changes.set(key, filed);
  }
  const subject = settings.map(([field]) => field.parameter.name).join(", ");
  return { summary: { action: "set-on-tracks", subject, count: changedTracks }, changes, opens: null };
}
