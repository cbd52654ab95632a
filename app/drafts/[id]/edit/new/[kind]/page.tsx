import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { fieldsOf } from "@/components/elements/view-request";
import { ElementForm } from "@/components/forms/element-form";
import { BackToFinder } from "@/components/forms/element-page";
import { operatorsTiles } from "@/components/map/tiles";
import { modelsFor, newForm } from "@/lib/retrieval/editing/new-form";
import { pointsToday, sketchOf } from "@/lib/retrieval/editing/sketch";
import { atDesk, titled, type EditPageProps } from "../../at-desk";

export const generateMetadata = titled("page.title");

export default async function Page({ params, searchParams }: EditPageProps<"kind">): Promise<ReactNode> {
  const [{ id, kind }, { at, start }, t] = [
    await params,
    await fieldsOf(searchParams),
    await getTranslations("editing.page"),
  ];
  if (kind !== "point" && kind !== "section") notFound();
  return atDesk(id, (desk) => (
    <div className="page max-w-4xl space-y-4">
      <header>
        <BackToFinder draftId={id} />
        <h1>{t(`new.${kind}`)}</h1>
      </header>
      <h2 className="sr-only">{t(kind)}</h2>
      <ElementForm
        editing={desk.editing}
        form={newForm(desk, kind, [], { OPGeographicLocation: at, SOLOPStart: start })}
        sketch={sketchOf(desk, pointsToday(desk))}
        models={kind === "section" ? modelsFor(desk, start) : []}
        tiles={operatorsTiles()}
      />
    </div>
  ));
}
