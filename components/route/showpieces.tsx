import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { routeAddress } from "@/components/ui/addresses";
import { DEMONSTRATION_JOURNEYS } from "@/lib/demonstration/journeys";
import { VERDICT_TONES } from "@/lib/formats/report/tones";
import type { Network } from "@/lib/snapshot/network";
import { OutcomeMark } from "./outcome-mark";

/** The demonstration's journeys. Their verdicts are those of the newest releases, so the links cite no other. */
export function Showpieces({ network }: { readonly network: Network }): ReactNode {
  const t = useTranslations();
  const nameOf = (id: string): string => network.point(id)?.name ?? id;
  return (
    <section className="space-y-1.5 print:hidden">
      <h2 className="text-sm">{t("map.journeys.title")}</h2>
      <ul className="-mx-1.5">
        {DEMONSTRATION_JOURNEYS.map(({ from, to, train, verdict, detour }) => (
          <li key={from + to}>
            <Link
              href={routeAddress({}, { from, to, train })}
              prefetch={false}
              className="flex items-center gap-2.5 rounded px-1.5 py-1 hover:bg-wash"
            >
              <OutcomeMark outcome={VERDICT_TONES[verdict]} />
              <span>
                <span className="block font-medium text-accent">
                  {t("route.between", { from: nameOf(from), to: nameOf(to) })}
                </span>
                <span className="block text-xs text-muted">
                  {t(detour ? "map.journeys.detour" : "map.journeys.direct", {
                    train: t(`train.examples.${train}`),
                    verdict: t(`check.verdict.${verdict}`),
                  })}
                </span>
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
