import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { declarationsAddress, installationAddress, planAddress } from "./addresses";

const WAYS = [
  ["existing", installationAddress],
  ["planned", planAddress],
  ["declarations", declarationsAddress],
] as const;

/** The three questions of a notified body. */
export function Ways({
  current,
  cited,
}: {
  readonly current: (typeof WAYS)[number][0];
  readonly cited: Cited;
}): ReactNode {
  const t = useTranslations("installations");
  return (
    <nav aria-label={t("title")} className="flex flex-wrap gap-x-6 border-b border-rule print:hidden">
      {WAYS.map(([way, addressOf]) => (
        <a
          key={way}
          href={addressOf(cited)}
          aria-current={way === current ? "page" : undefined}
          className="-mb-px border-b-2 border-transparent py-2 text-muted hover:text-ink aria-[current]:border-accent aria-[current]:font-semibold aria-[current]:text-ink"
        >
          {t(`ways.${way}`)}
        </a>
      ))}
    </nav>
  );
}
