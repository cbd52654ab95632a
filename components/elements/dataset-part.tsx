import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { compareAddress, stateAddress } from "@/components/ui/addresses";
import { Fact, Facts } from "@/components/ui/facts";
import { FoldedList } from "@/components/ui/folded-list";
import type { ExportFormat } from "@/lib/formats/write-file";
import { dayWords } from "@/lib/language/local";
import { managerName, withLocalWords } from "@/lib/language/local-words";
import type { Counts } from "@/lib/network/counts";
import type { DatasetInForce } from "@/lib/network/in-force";
import type { StateSettings } from "@/lib/network/state-settings";
import { isoDate } from "@/lib/network/validity";
import { viewDataset } from "@/lib/retrieval/elements/dataset";
import type { Report } from "@/lib/validation/report";
import { CauseList } from "./cause-list";
import { roundLengthWords, shareWords } from "./place-words";
import type { View } from "./view-request";

const DOWNLOADS = ["xml", "xlsx", "csv", "geojson", "ttl"] as const satisfies readonly ExportFormat[];

const exportAddress = ({ dataset, edition }: DatasetInForce["release"], format: ExportFormat): string =>
  `/api/v1/datasets/${encodeURIComponent(dataset)}/export?format=${format}&edition=${edition}`;

const COUNTS = [
  "sections",
  "sectionTracks",
  "sectionTunnels",
  "points",
  "pointTracks",
  "pointTunnels",
  "platforms",
  "sidings",
  "sidingTunnels",
] as const satisfies readonly (keyof Counts)[];

interface Props {
  readonly view: View;
  readonly dataset: DatasetInForce;
  readonly report: Report;
  readonly settings: StateSettings;
  /** The state has no other dataset, so there is room to unfold its findings. */
  readonly alone: boolean;
}

export function DatasetPart({ view, dataset, report, settings, alone }: Props): ReactNode {
  const [t, format] = [useTranslations("elements"), useFormatter()];
  const { release, lapsedAfter } = dataset;
  const { lineMetres, history, managers, causes } = viewDataset(view.snapshot, dataset, report);
  return (
    <section className="space-y-4">
      <h2 className="text-lg">{t("state.dataset", { dataset: release.dataset })}</h2>
      <Facts>
        <Fact name={t("page.length")}>{roundLengthWords(lineMetres)}</Fact>
        <Fact name={t("page.completeness")}>
          {shareWords(report.completeness)}
          <span className="block text-xs font-normal text-muted">{t("state.met", report.completeness)}</span>
        </Fact>
        <Fact name={t("state.release")}>
          {t("state.edition", { edition: release.edition })}
          <span className="block text-xs font-normal text-muted">{release.source}</span>
        </Fact>
        <Fact name={t("state.effectiveFrom")}>{dayWords(release.effectiveFrom)}</Fact>
        <Fact name={t("state.status")}>
          {lapsedAfter ? t("state.lapsedAfter", { date: dayWords(lapsedAfter) }) : t("state.current")}
        </Fact>
      </Facts>

      <div className="grid gap-x-10 gap-y-4 md:grid-cols-3">
        <div>
          <h3 className="font-semibold">{t("state.wholeRelease")}</h3>
          <dl className="mt-1 grid grid-cols-[1fr_auto] gap-y-0.5">
            {COUNTS.map((name) => (
              <div key={name} className="contents">
                <dt>{t(`state.counts.${name}`)}</dt>
                <dd className="text-right tabular-nums">{format.number(release.counts[name])}</dd>
              </div>
            ))}
          </dl>
        </div>
        <div>
          <h3 className="mb-0.5 font-semibold">{t("state.managers", { count: managers.length })}</h3>
          <FoldedList
            unfolded={7}
            items={managers.map(({ code, lineMetres: metres }) => (
              <li key={code} className="flex justify-between gap-4">
                {withLocalWords(t("state.managerCode", { code }), managerName(settings, code))}
                <span className="tabular-nums">{metres > 0 ? roundLengthWords(metres) : t("state.noLength")}</span>
              </li>
            ))}
          />
        </div>
        <div>
          <h3 className="mb-0.5 font-semibold">{t("state.history", { count: history.length })}</h3>
          <FoldedList
            unfolded={3}
            items={history.map(({ edition, effectiveFrom, publishedAt }) => (
              <li key={edition}>
                <a href={stateAddress(release.state, { edition, date: effectiveFrom })} className="link">
                  {t("state.edition", { edition })}
                </a>{" "}
                {edition === release.edition && t("state.shown")}
                <span className="block text-xs text-muted">
                  {t("state.dates", { effective: dayWords(effectiveFrom), published: dayWords(isoDate(publishedAt)) })}
                </span>
              </li>
            ))}
          />
          {history.length > 1 && (
            <a href={compareAddress(release.dataset, { to: release.edition })} className="button mt-2 print:hidden">
              {t("state.compare")}
            </a>
          )}
        </div>
      </div>

      <div className="flex flex-wrap items-center gap-2 print:hidden">
        <h3 className="font-semibold">{t("state.download.title")}</h3>
        {DOWNLOADS.map((kind) => (
          <a key={kind} href={exportAddress(release, kind)} download className="button">
            {t(`state.download.${kind}`)}
          </a>
        ))}
      </div>

      <details open={alone}>
        <summary className="font-semibold">
          {t("state.findings", { gaps: report.gaps, warnings: report.warnings })}
        </summary>
        <p className="my-1 text-xs text-muted">{t(causes.length > 0 ? "state.findingsNote" : "state.noFindings")}</p>
        <CauseList causes={causes} cited={view.cited} />
      </details>
    </section>
  );
}
