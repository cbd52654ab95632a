import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { mapAddress } from "@/components/ui/addresses";
import { stateName } from "@/lib/language/local";
import { summariseLines } from "@/lib/retrieval/elements/line";
import type { StateSummary } from "@/lib/retrieval/elements/states";
import { DatasetPart } from "./dataset-part";
import { LineList } from "./line-list";
import { LapseCautions, PageFrame, statesCrumb } from "./page-frame";
import { roundLengthWords } from "./place-words";
import type { View } from "./view-request";

interface Props {
  readonly view: View;
  readonly summary: StateSummary;
  /** What the list of lines is filtered by. */
  readonly filter: string;
}

export function StatePage({ view, summary, filter }: Props): ReactNode {
  const t = useTranslations("elements");
  const { state, datasets, lineMetres, sections, points, settings } = summary;
  return (
    <PageFrame
      view={view}
      crumbs={[statesCrumb(view.cited)]}
      title={stateName(state)}
      summary={t("state.summary", {
        length: roundLengthWords(lineMetres),
        sections,
        points,
        datasets: datasets.length,
      })}
      actions={[
        { name: t("page.onMap"), href: mapAddress(view.cited, { state }) },
        { name: t("state.toLines"), href: "#lines" },
      ]}
    >
      {settings.responsibleBody && <p>{t("state.responsibleBody", { body: settings.responsibleBody })}</p>}
      <LapseCautions datasets={datasets.map(({ dataset }) => dataset)} />
      {datasets.map(({ dataset, report }) => (
        <DatasetPart
          key={dataset.release.dataset}
          view={view}
          dataset={dataset}
          report={report}
          settings={settings}
          alone={datasets.length === 1}
        />
      ))}
      <LineList
        lines={datasets.flatMap(({ dataset }) => summariseLines(view.snapshot, dataset))}
        filter={filter}
        withDatasets={datasets.length > 1}
        cited={view.cited}
      />
    </PageFrame>
  );
}
