import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { DraftStatus } from "@/lib/network/draft";

const COLOURS: Readonly<Record<DraftStatus, string>> = {
  open: "bg-white text-muted",
  checking: "bg-white text-muted",
  ready: "bg-pass-wash text-pass",
  refused: "bg-fail-wash text-fail",
  submitted: "bg-accent-wash text-accent",
  published: "bg-pass-wash text-pass",
};

export function StatusBadge({ status }: { readonly status: DraftStatus }): ReactNode {
  const t = useTranslations("drafts.status");
  return (
    <span
      className={`rounded border border-current/30 px-1.5 text-xs font-semibold whitespace-nowrap ${COLOURS[status]}`}
    >
      {t(status)}
    </span>
  );
}
