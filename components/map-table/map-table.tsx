import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import { roundLengthWords } from "@/components/elements/place-words";
import type { View } from "@/components/elements/view-request";
import { Choice, ChoiceForm, StateChoice } from "@/components/indicators/choice";
import { cursorIn, PAGE_ROWS, Pager } from "@/components/indicators/pager";
import { address } from "@/components/ui/addresses";
import type { Crumb } from "@/components/ui/breadcrumbs";
import { HiddenFields } from "@/components/ui/hidden-fields";
import { listSections } from "@/lib/retrieval/map/listed-sections";
import { SectionRows, type ClassRow, type Noted } from "./section-rows";

interface Props {
  readonly view: View;
  readonly title: string;
  /** How a section comes by its class. */
  readonly note: string;
  readonly actions: readonly Crumb[];
  readonly path: string;
  /** The fields of the address that say which map this is. */
  readonly asked: Readonly<Record<string, string | undefined>>;
  readonly fields: Readonly<Record<string, string | undefined>>;
  readonly legend: readonly ClassRow[];
  readonly readingAt: (index: number) => Noted | undefined;
  readonly addressOf: (sectionId: string) => string;
}

/** The sections of a coloured map, class by class and page by page. */
export function MapTable({ view, path, asked, fields, legend, ...props }: Props): ReactNode {
  const t = useTranslations("map.table");
  const choice = { only: fields.only || undefined, state: fields.state || undefined };
  const { sections, states, lengthMetres } = listSections(view.snapshot.network, props.readingAt, choice);
  const cursor = cursorIn(fields.cursor, sections.length);
  const summary = t("summary", { count: sections.length, length: roundLengthWords(lengthMetres) });
  return (
    <PageFrame view={view} title={props.title} summary={summary} actions={props.actions}>
      <div className="space-y-3">
        <ChoiceForm cited={view.cited}>
          <HiddenFields fields={asked} />
          <Choice
            name="only"
            label={t("class")}
            value={choice.only}
            without={t("all")}
            options={legend.map(({ id, label }) => [id, label])}
          />
          <StateChoice states={states} state={choice.state} />
        </ChoiceForm>
        {sections.length > 0 && (
          <SectionRows
            label={props.title}
            network={view.snapshot.network}
            sections={sections.slice(cursor, cursor + PAGE_ROWS)}
            legend={legend}
            addressOf={props.addressOf}
          />
        )}
        <Pager
          cursor={cursor}
          total={sections.length}
          addressOf={(next) => address(path, { ...asked, ...choice, ...view.cited, cursor: next })}
        />
        <p className="text-xs text-muted">{props.note}</p>
      </div>
    </PageFrame>
  );
}
