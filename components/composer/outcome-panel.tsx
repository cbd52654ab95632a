import { useTranslations } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { trainAddress } from "@/components/board/addresses";
import { useConventions } from "@/components/ui/conventions";
import { changeAddress, MESSAGE_PAGES } from "./addresses";
import type { Complaint } from "./complaints";
import { ReceiptView } from "./receipt-view";
import { FailureText, Remarks } from "./remarks";
import type { Outcome } from "./use-sending";

interface Props {
  readonly outcome: Outcome;
  /** Those of the outcome that still point at the right control. */
  readonly complaints: readonly Complaint[];
  /** The form has been changed since. */
  readonly outdated: boolean;
}

/** Takes the focus after each attempt. */
export function OutcomePanel({ outcome, complaints, outdated }: Props): ReactNode {
  const t = useTranslations("composer.outcome");
  const local = useConventions();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.focus({ preventScroll: true });
    scrollTo({ top: 0 });
  }, [outcome]);

  if (!("receipt" in outcome))
    return (
      <div ref={box} tabIndex={-1} role="alert" className="space-y-3 border-4 border-fail p-4">
        {"failure" in outcome ? (
          <FailureText failure={outcome.failure} />
        ) : (
          <>
            <h2>{t(`refused.${outcome.purpose}`, { count: outcome.complaints.length })}</h2>
            <Remarks remarks={complaints} className="font-medium text-fail" />
          </>
        )}
      </div>
    );

  const { receipt, notices } = outcome;
  const title = t(receipt.trainId ? "sent" : "passed", {
    number: receipt.trainNumber,
    day: local.dayInWords(receipt.day),
  });
  return (
    <div ref={box} tabIndex={-1} role="group" aria-label={title} className="space-y-3 rounded border border-edge p-4">
      <h2>{title}</h2>
      {outdated && !receipt.trainId ? <p>{t("outdated")}</p> : <ReceiptView receipt={receipt} notices={notices} />}
      {receipt.trainId && (
        <p className="flex flex-wrap gap-2 print:hidden">
          <a href={trainAddress(receipt.trainId)} className="button button-primary">
            {t("open")}
          </a>
          <a href={changeAddress(receipt.trainId)} className="button">
            {t("change")}
          </a>
          <a href={MESSAGE_PAGES.editor} className="button">
            {t("another")}
          </a>
        </p>
      )}
    </div>
  );
}
