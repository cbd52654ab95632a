import type { ReactNode } from "react";
import { idFrom } from "@/components/elements/view-request";
import { finderAddress } from "@/components/forms/addresses";
import { ElementPage } from "@/components/forms/element-page";
import { operatorsTiles } from "@/components/map/tiles";
import { ELEMENT_KINDS, type ElementKind } from "@/lib/catalogue/element-kinds";
import { kindsDownTo } from "@/lib/editing/tree";
import { elementView } from "@/lib/retrieval/editing/element-view";
import { atDesk, EditNotice, type EditPageProps } from "./at-desk";

/** The form of a point or a section, or of the part of it that the address names. */
export async function elementRoute(
  root: "point" | "section",
  { params, searchParams }: EditPageProps<"element">,
): Promise<ReactNode> {
  const [{ id, element }, query] = [await params, await searchParams];
  const all = (name: string): string[] => [query[name] ?? []].flat();
  const kindIn = (name: string): ElementKind | undefined =>
    ELEMENT_KINDS.find((kind) => kind === all(name)[0] && kindsDownTo(kind)[0] === root);
  const target = { id: idFrom(element), kind: kindIn("kind") ?? root, path: all("path"), versions: all("version") };
  return atDesk(id, (desk) => {
    const view = elementView(desk, target, kindIn("add"));
    if (!view) return <EditNotice about="missing" href={finderAddress(id)} />;
    return (
      <ElementPage
        editing={desk.editing}
        view={view}
        adding={kindIn("add") !== undefined}
        focus={all("parameter")[0]}
        tiles={operatorsTiles()}
      />
    );
  });
}
