import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import { roundLengthWords } from "@/components/elements/place-words";
import type { View } from "@/components/elements/view-request";
import { cursorIn, PAGE_ROWS, Pager } from "@/components/indicators/pager";
import { address } from "@/components/ui/addresses";
import type { Crumb } from "@/components/ui/breadcrumbs";
import { CitedFields } from "@/components/ui/cited-fields";
import { stateName } from "@/lib/language/local";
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

interface ChoiceProps {
  readonly name: string;
  readonly label: string;
  readonly value: string | undefined;
  readonly options: readonly { readonly id: string; readonly label: string }[];
}

function Choice({ name, label, value, options }: ChoiceProps): ReactNode {
  const t = useTranslations("map.table");
  return (
    <label className="max-w-full font-medium">
      {label}
      <select name={name} defaultValue={value} className="field mt-0.5 block font-normal">
        <option value="">{t("all")}</option>
        {options.map((option) => (
          <option key={option.id} value={option.id}>
            {option.label}
          </option>
        ))}
      </select>
    </label>
  );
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
        <form className="flex flex-wrap items-end gap-2">
          {Object.entries(asked).map(
            ([name, value]) => value && <input key={name} type="hidden" {...{ name, value }} />,
          )}
          <CitedFields cited={view.cited} />
          <Choice name="only" label={t("class")} value={choice.only} options={legend} />
          <Choice
            name="state"
            label={t("state")}
            value={choice.state}
            options={states.map((id) => ({ id, label: stateName(id) }))}
          />
          <button className="button print:hidden">{t("show")}</button>
        </form>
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
