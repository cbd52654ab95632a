import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { compareAddress, mapAddress, stateAddress } from "@/components/ui/addresses";
import type { DraftView } from "@/lib/drafts/draft-view";
import { dayWords } from "@/lib/language/local";
import { MANAGE_ADDRESS } from "./addresses";
import { Buttons } from "./notice";
import { Superseded } from "./superseded";

export function Published({ view }: { readonly view: DraftView }): ReactNode {
  const t = useTranslations("drafts");
  const { dataset, state, replacesEdition } = view;
  const cited = { edition: view.edition ?? 0, date: view.effectiveFrom ?? undefined };
  const outcome = view.edition === replacesEdition ? "confirmed" : "published";
  const facts = { dataset, edition: cited.edition, date: dayWords(cited.date ?? "") };
  return (
    <div className="page space-y-4">
      <div role="status" className="space-y-3 border-l-4 border-pass bg-pass-wash p-5">
        <h1>{t(`${outcome}.title`, facts)}</h1>
        <p className="text-base">{t(`${outcome}.text`, facts)}</p>
        <Buttons>
          <a href={mapAddress(cited, { state })} className="button button-primary">
            {t("published.map")}
          </a>
          {outcome === "published" && (
            <a href={compareAddress(dataset, { from: replacesEdition ?? 0, to: cited.edition })} className="button">
              {t("published.changes")}
            </a>
          )}
          <a href={stateAddress(state, cited)} className="button">
            {t("published.state")}
          </a>
          <a href={MANAGE_ADDRESS} className="button">
            {t("toStart")}
          </a>
        </Buttons>
      </div>
      <Superseded view={view} />
    </div>
  );
}
