import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { draftAddress } from "@/components/drafts/addresses";
import { ByWhom } from "@/components/drafts/edit-list";
import { Notice } from "@/components/drafts/notice";
import { StatusBadge } from "@/components/drafts/status-badge";
import type { Standing } from "@/lib/management/standing";

function stepFor(submitted: boolean, mayEdit: boolean): "continue" | "decide" | "look" {
  if (submitted) return mayEdit ? "look" : "decide";
  return mayEdit ? "continue" : "look";
}

/** A dataset's unpublished drafts, each with the way to its next step. */
export function OpenDrafts({ drafts, mayEdit }: Pick<Standing, "drafts" | "mayEdit">): ReactNode {
  const t = useTranslations();
  const toDecide = mayEdit ? 0 : drafts.filter(({ status }) => status === "submitted").length;
  const title =
    toDecide > 0 ? t("manage.drafts.toDecide", { count: toDecide }) : t("drafts.new.drafts", { count: drafts.length });
  return (
    <Notice tone="plain" title={title}>
      <ul className="divide-y divide-rule">
        {drafts.map(({ id, status, source, createdBy, updatedAt, comment }) => {
          const submitted = status === "submitted";
          const step = stepFor(submitted, mayEdit);
          return (
            <li key={id} className="flex flex-wrap items-center justify-between gap-x-6 gap-y-1 py-2">
              <div id={`draft-${id}`} className="min-w-0 flex-1 basis-56 wrap-anywhere">
                <b className="mr-2 font-medium">{source ?? t("manage.drafts.byForm")}</b>{" "}
                <StatusBadge status={status} />
                <ByWhom by={createdBy} at={updatedAt} />
                {comment && <p className="text-condition">{t("manage.drafts.returned", { comment })}</p>}
              </div>
              <a
                href={draftAddress(id, submitted ? "review" : "")}
                aria-describedby={`draft-${id}`}
                className={`button print:hidden ${step === "look" ? "" : "button-primary"}`}
              >
                {t(`manage.drafts.${step}`)}
              </a>
            </li>
          );
        })}
      </ul>
    </Notice>
  );
}
