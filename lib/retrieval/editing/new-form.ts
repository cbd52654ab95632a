import type { ElementKind } from "../../catalogue/element-kinds";
import { sectionNatures } from "../../catalogue/lists/general";
import { dialectOf, fieldById } from "../../editing/fields";
import { formOf, type Form } from "../../editing/form";
import { blank } from "../../editing/headers";
import { versionOn } from "../../editing/tree";
import { words } from "../../language/words";
import type { AnyElement } from "../../network/elements";
import type { Desk } from "./desk";
import { sectionTitle } from "./found";

/** An empty form, but for the manager, a section's nature and what the address gives by XML ID. */
export function newForm(
  { content, dataset, policy }: Desk,
  kind: ElementKind,
  above: readonly AnyElement[] = [],
  given: Readonly<Record<string, string | undefined>> = {},
): Form {
  const form = formOf(above, blank(kind), dialectOf(content, above), policy);
  const manager = above.flatMap((element) => ("manager" in element ? element.manager : [])).at(-1) ?? dataset.slice(3);
  const usual: typeof given = { SOLNature: sectionNatures.byLabel("Regular SoL")?.code, ...given };
  const fields = form.fields.map((field) => {
    const value = fieldById(kind, field.id)?.parameter.key.endsWith("Manager") ? manager : usual[field.id];
    return { ...field, answers: value ? [{ applicable: "Y" as const, value }] : [] };
  });
  return { ...form, fields };
}

export interface Model {
  readonly id: string;
  readonly name: string;
}

const MOST_MODELS = 50;

/** The sections whose tracks a new one may start with: those at its first point, or else the newest. */
export function modelsFor({ content, today }: Desk, start: string | undefined): Model[] {
  const all = [...content.sections].flatMap(([id, versions]) => {
    const section = versionOn(versions, today);
    return section && section.tracks.length > 0 ? { id, section } : [];
  });
  const adjoining = all.filter(({ section }) => section.start === start || section.end === start);
  return (adjoining.length > 0 ? adjoining : all.slice(-MOST_MODELS).reverse()).map(({ id, section }) => ({
    id,
    name: `${sectionTitle(content, section)} (${words("editing.find.line", { line: section.line })})`,
  }));
}
