import { PARENT_KINDS, type ElementKind } from "../catalogue/element-kinds";
import { childrenOf, type AnyElement, type SectionOfLine, type SectionTrack } from "../network/elements";
import { entryOf } from "../network/entries";
import { ALWAYS } from "../network/validity";
import { tracksShown } from "../network/versions";
import { problemIn, tidy } from "./answers";
import { TRACK_ENDS, withoutRepeated } from "./change";
import type { Answers, CommandOf, Outcome, Workplace } from "./commands";
import { headerFields } from "./fields";
import { blank, isId } from "./headers";
import { refile, requireFreeName, requireOrder } from "./identity";
import { EditRefusal, refusal } from "./refusal";
import { chainTo, isMacro, locate, rewrite, subjectOf, targetOf, versionOn, withChildren, type Located } from "./tree";
import { settingsOf, withValues } from "./with-values";

export function newElement(kind: ElementKind, values: Answers): AnyElement {
  const unanswered = Object.fromEntries(headerFields(kind).map(({ id }) => [id, []]));
  return withValues(blank(kind), settingsOf(blank(kind), { ...unanswered, ...values }));
}

/** What differs from one section to the next is not taken along, but left as not yet available. */
function forAnotherSection(track: SectionTrack): SectionTrack {
  const entries = track.statements.map((statement) => entryOf(track.kind, statement));
  const local = new Set(entries.filter(({ parameter }) => parameter?.local).map(({ statement }) => statement.id));
  const statements = [
    ...track.statements
      .filter(({ id }) => !local.has(id))
      .map((one) => (one.locationPoints ? { id: one.id, applicable: "NYA", set: one.set } : one)),
    ...Array.from(local, (id) => ({ id, applicable: "NYA" })),
  ];
  return { ...track, validity: ALWAYS, statements, tunnels: [] };
}

function modelSection({ content, today }: Workplace, id: string): SectionOfLine {
  const section = versionOn(content.sections.get(id) ?? [], today);
  if (!section) throw refusal("tracksFrom", "unknown-element", id);
  const { tracks } = withoutRepeated(section, ["trackManager", "trackLine", ...TRACK_ENDS]);
  return { ...section, tracks: tracksShown(tracks, today).map(forAnotherSection) };
}

/** Adds to this version of the parent and to its later ones. */
function addBeneath(
  workplace: Workplace,
  parent: Pick<Located, "versions" | "chain">,
  element: AnyElement,
  action: string,
): Outcome {
  const after = rewrite(parent, (version, relation) => {
    if (relation === "earlier") return [version];
    requireFreeName(workplace, element, childrenOf(version), action === "copy" ? "id" : undefined);
    return [withChildren(version, [...childrenOf(version), element])];
  });
  const chain = chainTo(element, after) ?? [];
  return {
    summary: { action, subject: subjectOf(workplace, chain), count: 1 },
    changes: refile(workplace.dataset, parent.versions, after),
    opens: targetOf(workplace.dataset, after, chain),
  };
}

export function add(
  workplace: Workplace,
  { kind, parent, values, validity = ALWAYS, tracksFrom }: CommandOf<"add">,
): Outcome {
  if ((parent?.kind ?? null) !== PARENT_KINDS[kind]) throw refusal("parent", "wrong-parent");
  requireOrder(validity);
  const element = { ...newElement(kind, values), validity };
  if (parent) return addBeneath(workplace, locate(workplace, parent), element, "add");

  requireFreeName(workplace, element, []);
  const model = kind === "section" && tracksFrom ? modelSection(workplace, tracksFrom) : undefined;
  const versions = [model ? withChildren(element, model.tracks) : element].filter(isMacro);
  return {
    summary: { action: "add", subject: subjectOf(workplace, versions), count: 1 },
    changes: refile(workplace.dataset, [], versions),
    copiedFrom: model && [model],
    opens: targetOf(workplace.dataset, versions, versions),
  };
}

export function copy(workplace: Workplace, { target, id }: CommandOf<"copy">): Outcome {
  const { element, versions, chain, root } = locate(workplace, target);
  const field = headerFields(element.kind).find(isId);
  if (isMacro(element) || !field) throw refusal("target", "wrong-parent");
  const answers = [tidy(field, { applicable: "Y", value: id })];
  const problem = id.trim() ? problemIn(field, answers, []) : { cause: "needed" as const };
  if (problem) throw new EditRefusal([{ ...problem, field: "id" }]);
  // A new object even under the same id, so that the way down to it is not the original's.
  const twin = { ...withValues(element, [[field, answers]]) };
  return { ...addBeneath(workplace, { versions, chain: chain.slice(0, -1) }, twin, "copy"), copiedFrom: [root] };
}
