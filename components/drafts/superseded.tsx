import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { DraftView } from "@/lib/drafts/draft-view";
import { dayWords } from "@/lib/language/local";
import { Notice } from "./notice";

/** A release that was published before this one takes effect after it. */
export function Superseded({ view: { supersededBy, edition } }: { readonly view: DraftView }): ReactNode {
  const t = useTranslations("drafts.review");
  if (!supersededBy || supersededBy.edition > (edition ?? Infinity)) return null;
  return (
    <Notice
      tone="fail"
      title={t("superseded", { edition: supersededBy.edition, day: dayWords(supersededBy.effectiveFrom) })}
    >
      <p>{t(edition === null ? "supersededText" : "supersededPublished")}</p>
    </Notice>
  );
}
