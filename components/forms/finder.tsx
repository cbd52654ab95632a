import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { draftAddress } from "@/components/drafts/addresses";
import { MOST_FOUND, type Found } from "@/lib/retrieval/editing/found";
import { newAddress, RENEWAL_PAGE, targetAddress, tracksAddress } from "./addresses";
import { FindingMap, type Tiles } from "./draft-map";

interface Props {
  readonly draftId: string;
  readonly text: string;
  readonly found: Found;
  readonly tiles: Tiles | null;
}

function Results({
  title,
  total,
  children,
}: {
  readonly title: string;
  readonly total: number;
  readonly children: ReactNode;
}): ReactNode {
  const t = useTranslations("editing.find");
  return (
    total > 0 && (
      <div>
        <h2>{title}</h2>
        {total > MOST_FOUND && <p className="text-xs text-muted">{t("more", { count: MOST_FOUND })}</p>}
        <ul className="divide-y divide-rule wrap-anywhere *:py-1.5">{children}</ul>
      </div>
    )
  );
}

export function Finder({ draftId, text, found: { sections, points, totals, sketch }, tiles }: Props): ReactNode {
  const t = useTranslations("editing.find");
  return (
    <div className="page space-y-4">
      <h1>{t("title")}</h1>
      <div className="flex flex-wrap items-end justify-between gap-3">
        <form role="search" aria-label={t("title")} className="flex w-full max-w-md items-end gap-2">
          <label className="flex-1">
            <span className="font-medium">{t("label")}</span>
            <input type="search" name="q" defaultValue={text} autoFocus={text === ""} className="field" />
          </label>
          <button className="button button-primary">{t("submit")}</button>
        </form>
        <p className="flex flex-wrap gap-2">
          <a href={newAddress(draftId, "point")} className="button">
            {t("addPoint")}
          </a>
          <a href={newAddress(draftId, "section")} className="button">
            {t("addSection")}
          </a>
          <a href={tracksAddress(draftId, { text: text || undefined })} className="button">
            {t("setMany")}
          </a>
          <a href={draftAddress(draftId, RENEWAL_PAGE)} className="button">
            {t("renew")}
          </a>
        </p>
      </div>
      <div className="grid items-start gap-x-8 gap-y-4 lg:grid-cols-2">
        <div className="min-w-0 space-y-5">
          {totals.sections + totals.points === 0 && <p>{t(text ? "none" : "empty")}</p>}
          <Results title={t("sections", { count: totals.sections })} total={totals.sections}>
            {sections.map(({ name, target, line, tracks }) => (
              <li key={target.id}>
                <a href={targetAddress(draftId, target)} className="link inline-block py-0.5 font-medium">
                  {name}
                </a>
                <p className="flex flex-wrap gap-x-3 *:py-0.5">
                  {tracks.map((track, index) => (
                    <a key={index} href={targetAddress(draftId, track.target)} className="link">
                      {track.name}
                    </a>
                  ))}
                  <a href={tracksAddress(draftId, { line })} className="link ml-auto text-muted">
                    {t("wholeLine", { line })}
                  </a>
                </p>
              </li>
            ))}
          </Results>
          <Results title={t("points", { count: totals.points })} total={totals.points}>
            {points.map(({ name, target }) => (
              <li key={target.id}>
                <a href={targetAddress(draftId, target)} className="link font-medium">
                  {name}
                </a>{" "}
                <span className="text-xs text-muted">{target.id}</span>
              </li>
            ))}
          </Results>
        </div>
        <div className="lg:sticky lg:top-2">
          <FindingMap {...{ draftId, sketch, tiles }} />
        </div>
      </div>
    </div>
  );
}
