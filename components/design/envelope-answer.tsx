import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LapseCautions } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { UnfoldForPrint } from "@/components/installations/unfold-for-print";
import type { Envelope } from "@/lib/retrieval/envelopes/envelope";
import type { RequirementId } from "@/lib/retrieval/envelopes/requirement";
import { BY_SUBJECT } from "@/lib/retrieval/envelopes/requirements/all";
import { LOOKS } from "./bar-table";
import { FindingRow } from "./finding-row";

const OPEN_AT_FIRST: readonly RequirementId[] = ["curveRadius", "energySystem", "pantographHead", "protection"];

export function EnvelopeAnswer({ envelope, view }: { readonly envelope: Envelope; readonly view: View }): ReactNode {
  const [t, subjects] = [useTranslations("design"), useTranslations("train.subject")];
  const { searched, findings, datasets, lengthMetres, linkMetres } = envelope;
  return (
    <div className="space-y-8 [print-color-adjust:exact] print:[zoom:0.7]">
      <UnfoldForPrint />
      <div className="space-y-3">
        {searched && <p className="max-w-4xl font-medium">{t("searched", { search: searched })}</p>}
        <LapseCautions datasets={datasets} />
        <p className="max-w-4xl text-muted">
          {t("method", { kilometres: lengthMetres / 1000, links: linkMetres / 1000 })}
        </p>
        <ul className="flex flex-wrap gap-x-5 gap-y-1 text-xs">
          {(["value", "unmet", "noData"] as const).map((look) => (
            <li key={look} className="flex items-center gap-1.5">
              <span className={`h-2.5 w-6 ${LOOKS[look]}`} />
              {t(`legend.${look}`)}
            </li>
          ))}
        </ul>
      </div>
      {BY_SUBJECT.map(([subject, requirements]) => (
        <section key={subject}>
          <h2 className="break-after-avoid border-b-2 border-ink pb-1 text-lg">{subjects(subject)}</h2>
          {findings
            .filter(({ requirement }) => requirements.includes(requirement))
            .map((finding) => (
              <FindingRow
                key={finding.requirement.id}
                finding={finding}
                open={OPEN_AT_FIRST.includes(finding.requirement.id)}
                view={view}
              />
            ))}
        </section>
      ))}
    </div>
  );
}
