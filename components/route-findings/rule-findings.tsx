"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { AlikeFindings, FindingGroup } from "@/lib/undertakings/reports/route-report";
import { LazyFold, ShortList, ShortText } from "./on-demand";
import { useExtentWords } from "./route-context";
import { StretchList } from "./stretch-list";

function Card({ message, trainValue, registerValue, vehicle, spans }: AlikeFindings): ReactNode {
  const t = useTranslations("decisions.findings");
  const sides = [["train", trainValue] as const, ["register", registerValue] as const, ["vehicle", vehicle] as const];
  // With nothing to compare, the sentence has said it all.
  const shown = sides.filter(([side, value]) => value !== null && (trainValue !== null || side === "vehicle"));
  return (
    <div className="rounded border border-rule wrap-anywhere">
      <div className="break-inside-avoid space-y-1.5 border-b border-rule bg-wash px-3 py-2">
        <p>
          <ShortText text={message} />
        </p>
        {shown.length > 0 && (
          <dl className="grid grid-cols-2 gap-x-3 gap-y-1 text-xs">
            {shown.map(([side, value]) => (
              <div key={side} className={side === "vehicle" ? "col-span-2" : undefined}>
                <dt className="text-muted">{t(side)}</dt>
                <dd className="font-semibold">
                  <ShortText text={value ?? ""} />
                </dd>
              </div>
            ))}
          </dl>
        )}
      </div>
      <StretchList spans={spans} />
    </div>
  );
}

/** A fold for each rule or decision, in which stretches with the same values share a card. */
export function RuleFindings({
  groups,
  open,
}: {
  readonly groups: readonly FindingGroup[];
  readonly open?: boolean;
}): ReactNode {
  const extentWords = useExtentWords();
  return groups.map((group) => (
    <LazyFold key={group.decision ?? group.rule} title={group.subject} aside={extentWords(group)} open={open}>
      <ShortList items={group.findings} show={(findings) => <Card {...findings} />} className="space-y-2" />
    </LazyFold>
  ));
}
