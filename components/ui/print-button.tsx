"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export function PrintButton(): ReactNode {
  const t = useTranslations("shell.downloads");
  return (
    <button type="button" className="button print:hidden" onClick={() => window.print()}>
      {t("print")}
    </button>
  );
}
