import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { VerdictBox } from "@/components/board/verdict-box";
import { VERDICT_TONES } from "@/lib/formats/report/tones";
import type { Receipt } from "@/lib/operations/messages/receipt";
import type { Complaint } from "./complaints";
import { Remarks } from "./remarks";

/** The verdict on each section of a message that was accepted, and what its sender should know. */
export function ReceiptView({
  receipt,
  notices,
}: {
  readonly receipt: Receipt;
  readonly notices: readonly Complaint[];
}): ReactNode {
  const t = useTranslations("composer.receipt");
  const outcomes = useTranslations("check.outcome");
  const calls = notices.filter(({ cause }) => cause === "brakingToDispatcher");
  const others = notices.filter((notice) => !calls.includes(notice));
  return (
    <>
      {calls.length > 0 && (
        <div className="space-y-2 rounded border-2 border-fail bg-fail-wash p-3">
          <h3 className="font-semibold">{t("telephone")}</h3>
          <Remarks remarks={calls} />
        </div>
      )}
      <ol aria-label={t("verdicts")} className="space-y-2">
        {receipt.journeySections.map(({ fromName, toName, verdict, summary, findings }, index) => {
          const open = (["fail", "unknown", "condition"] as const).flatMap((outcome) =>
            Array.from(
              new Set(findings.filter((finding) => finding.outcome === outcome).map(({ message }) => message)),
              (message) => ({ outcome, message }),
            ),
          );
          return (
            <li key={index}>
              <VerdictBox tone={VERDICT_TONES[verdict]}>
                <p className="font-semibold">{t("section", { from: fromName, to: toName })}</p>
                <p>{summary}</p>
                {open.length > 0 && (
                  <details>
                    <summary className="py-1 text-accent">{t("reasons", { count: open.length })}</summary>
                    <ul className="list-disc space-y-1 pl-5">
                      {open.map(({ outcome, message }, at) => (
                        <li key={at}>{t("reason", { outcome: outcomes(outcome), message })}</li>
                      ))}
                    </ul>
                  </details>
                )}
              </VerdictBox>
            </li>
          );
        })}
      </ol>
      {others.length > 0 && (
        <div className="space-y-2 rounded bg-wash p-3">
          <h3 className="font-semibold">{t("notices", { count: others.length })}</h3>
          <Remarks remarks={others} />
        </div>
      )}
    </>
  );
}
