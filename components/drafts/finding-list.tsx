import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { DraftView } from "@/lib/drafts/draft-view";
import { sourceWords } from "@/lib/retrieval/drafts/findings-csv";
import { parameterNamed, type ReportedFinding } from "@/lib/retrieval/drafts/reported-finding";
import { isEditable } from "@/lib/retrieval/drafts/visible-draft";
import { ActionButton } from "./action-button";
import { draftApiAddress, formAddress } from "./addresses";

function FindingItem({ finding, view }: { readonly finding: ReportedFinding; readonly view: DraftView }): ReactNode {
  const t = useTranslations("drafts.mend");
  const { rule, element, parameter, value, place, message, mend } = finding;
  const [editable, kind] = [isEditable(view), element?.kind];
  const known = parameterNamed(kind, parameter);
  const source = [known?.table1?.number ?? known?.xml?.number, sourceWords(finding)].filter(Boolean).join(" · ");
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-6 gap-y-1 border-b border-rule py-2 last:border-0">
      <div className="min-w-0 flex-1 basis-72 wrap-anywhere">
        <p>
          {editable && place?.form ? (
            <a href={formAddress(view.id, place.form, { path: place.form.path, kind, parameter })} className="link">
              {place.name}
            </a>
          ) : (
            <b className="font-medium">{place?.name}</b>
          )}{" "}
          <small className="text-xs text-muted">{source}</small>
        </p>
        <p>{message}</p>
      </div>
      {mend && editable && (
        <div className="flex flex-wrap items-center gap-x-3 tabular-nums">
          <p>
            <del className="block text-muted">{mend.old}</del>
            <ins className="block font-medium no-underline">{mend.new}</ins>
          </p>
          <ActionButton
            url={draftApiAddress(view.id, "mends")}
            body={{ revision: view.revision, rule, kind, parameter, path: element?.path, value }}
            label={t("oneLabel", { place: place?.name ?? "", ...mend })}
          >
            {t("one")}
          </ActionButton>
        </div>
      )}
    </li>
  );
}

export function FindingList({
  findings,
  view,
}: {
  readonly findings: readonly ReportedFinding[];
  readonly view: DraftView;
}): ReactNode {
  return (
    <ul>
      {findings.map((finding, index) => (
        <FindingItem key={index} finding={finding} view={view} />
      ))}
    </ul>
  );
}
