import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

/** Render it on the server: in a client component it would bring the words of every rule to the browser. */
export function TrainingNotice(): ReactNode {
  const t = useTranslations("ertms");
  return (
    <p role="note" className="max-w-3xl border-l-4 border-edge bg-wash px-3 py-2 font-medium">
      {t("trainingNotice")}
    </p>
  );
}
