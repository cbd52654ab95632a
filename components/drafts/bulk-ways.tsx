import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { tracksAddress } from "@/components/forms/addresses";
import type { FindingFilter } from "@/lib/retrieval/drafts/check-report";
import { ANY_GAP } from "@/lib/retrieval/editing/many-tracks";
import { draftAddress } from "./addresses";

interface Props {
  readonly draftId: string;
  readonly filter: FindingFilter;
}

/** For findings that are too many to mend one by one. */
export function BulkWays({ draftId, filter: { kind, parameter } }: Props): ReactNode {
  const t = useTranslations();
  return (
    <>
      {kind === "section-track" && parameter && (
        <a href={tracksAddress(draftId, { where: parameter, is: ANY_GAP, parameter })} className="button">
          {t("editing.find.setMany")}
        </a>
      )}
      <a href={`${draftAddress(draftId)}#spreadsheet`} className="button">
        {t("drafts.spreadsheet.title")}
      </a>
    </>
  );
}
