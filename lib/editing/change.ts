import type { ParameterKey } from "../catalogue/catalogue";
import type { AnyElement, MacroElement, SectionOfLine } from "../network/elements";
import { entryOf } from "../network/entries";
import { inForce, type IsoDate } from "../network/validity";
import { answersFor, sameAnswers } from "./answers";
import type { CommandOf, Outcome, Workplace } from "./commands";
import { changeFrom } from "./dating";
import { isIdentity } from "./headers";
import { refile, requireFreeName, requireOrder, sectionsAt, type Changes } from "./identity";
import { refusal } from "./refusal";
import {
  areSame,
  chainTo,
  locate,
  nameOf,
  namesakesOf,
  rewrite,
  siblingsAt,
  subjectOf,
  targetOf,
  type Located,
} from "./tree";
import { settingsOf, withValues, type Setting } from "./with-values";

export function requireInForce({ versions, chain }: Located, day: IsoDate): void {
  const holds = chain.every((element, level) => {
    const name = nameOf(element);
    const namesakes = name ? namesakesOf(siblingsAt(level, versions, chain), element.kind, name) : [element];
    return inForce(namesakes, day).includes(element);
  });
  if (!holds) throw refusal("from", "outside-validity", day);
}

export const TRACK_ENDS: readonly ParameterKey[] = ["trackStart", "trackStartPoint", "trackEnd", "trackEndPoint"];

/** Table 1 lets a track repeat what its section says. Once that changes, it is derived again. */
export function withoutRepeated(section: SectionOfLine, keys: readonly ParameterKey[]): SectionOfLine {
  const tracks = section.tracks.map((track) => {
    const statements = track.statements.filter(
      (one) => !keys.some((key) => entryOf(track.kind, one).parameter?.key === key),
    );
    return statements.length === track.statements.length ? track : { ...track, statements };
  });
  return areSame(tracks, section.tracks) ? section : { ...section, tracks };
}

function changed(version: AnyElement, settings: readonly Setting[]): AnyElement {
  const after = withValues(version, settings);
  if (after.kind !== "section" || version.kind !== "section") return after;
  return withoutRepeated(after, [
    ...(after.manager === version.manager ? [] : ["trackManager" as const]),
    ...(after.line === version.line ? [] : ["trackLine" as const, ...TRACK_ENDS]),
    ...(nameOf(after) === nameOf(version) ? [] : TRACK_ENDS),
  ]);
}

/** The sections at a point follow it to its new id, name or place. */
function followingSections(workplace: Workplace, before: AnyElement, after: AnyElement): Changes {
  if (before.kind !== "point" || after.kind !== "point") return new Map();
  const placeOf = ({ id, name, position, railwayLocations }: typeof before): string =>
    JSON.stringify([id, name, position, railwayLocations]);
  if (placeOf(before) === placeOf(after)) return new Map();
  const follow = (section: SectionOfLine): SectionOfLine => {
    const [start = "", end = ""] = [section.start, section.end].map((id) => (id === before.id ? after.id : id));
    return withoutRepeated(before.id === after.id ? section : { ...section, start, end }, TRACK_ENDS);
  };
  return new Map(
    sectionsAt(workplace, before.id).flatMap((versions) => {
      const followed = versions.map(follow);
      return areSame(followed, versions) ? [] : [...refile(workplace.dataset, versions, followed)];
    }),
  );
}

/** A new id holds for all versions. A new value also holds for the later ones that had the same old value. */
export function change(workplace: Workplace, { target, values, validity, from }: CommandOf<"change">): Outcome {
  const { dataset } = workplace;
  const located = locate(workplace, target);
  const { element, chain, versions } = located;
  const settings = settingsOf(element, values);
  const [identity, rest] = [settings.filter(([one]) => isIdentity(one)), settings.filter(([one]) => !isIdentity(one))];
  if (validity) requireOrder(validity);
  if (from) requireInForce(located, from);
  const renamed = changed(element, identity);
  if (renamed !== element) requireFreeName(workplace, renamed, siblingsAt(chain.length - 1, versions, chain));

  let result = element;
  const after = rewrite(located, (version, relation) => {
    const named = changed(version, identity);
    if (relation === "earlier") return [named];
    const carried = rest.filter(([field]) => sameAnswers(answersFor(version, field), answersFor(element, field)));
    const dated = relation === "own" && validity ? { ...named, validity } : named;
    const replaced = changeFrom(dated, from, (one) => changed(one, carried));
    if (relation === "own") result = replaced.at(-1) ?? element;
    return replaced;
  });

  const changes: Changes = new Map(
    areSame(after, versions)
      ? []
      : [...refile(dataset, versions, after), ...followingSections(workplace, element, result)],
  );
  const neighbours: MacroElement[] = element.kind === "point" ? sectionsAt(workplace, element.id).flat() : [];
  const isMove = settings.length === 1 && settings[0]?.[0].parameter.key === "geographicLocation";
  const action = from ? "change-from" : isMove ? "move" : "change";
  return {
    summary: { action, subject: subjectOf(workplace, chain), count: settings.length + (validity ? 1 : 0) },
    changes,
    copiedFrom: renamed === element ? [] : [...versions, ...neighbours],
    opens: targetOf(dataset, after, chainTo(result, after) ?? chain),
  };
}
