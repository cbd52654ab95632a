"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NoticePage } from "@/components/ui/notice-page";

export default function Failed(): ReactNode {
  const t = useTranslations("shell.failed");
  return (
    <NoticePage title={t("title")} text={t("text")}>
      <button className="button" onClick={() => window.location.reload()}>
        {t("retry")}
      </button>
    </NoticePage>
  );
}
