import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { trainAddress } from "@/components/board/addresses";
import { useConventions } from "@/components/ui/conventions";
import type { deliver } from "./deliver";
import { ReceiptView } from "./receipt-view";
import { FailureText, Remarks } from "./remarks";

export interface Upload {
  readonly name: string;
  readonly answer: Awaited<ReturnType<typeof deliver>>;
}

export function FileOutcome({ name, answer }: Upload): ReactNode {
  const t = useTranslations("composer");
  const local = useConventions();
  const heading = <h3 className="font-semibold wrap-anywhere">{name}</h3>;
  if (!("receipt" in answer))
    return (
      <article aria-label={name} className="space-y-3 rounded border-2 border-fail p-4">
        {heading}
        {"failure" in answer ? (
          <FailureText failure={answer.failure} />
        ) : (
          <>
            <p>{t("upload.refused", { count: answer.faults.length })}</p>
            <Remarks remarks={answer.faults} className="font-medium text-fail" />
          </>
        )}
      </article>
    );

  const { receipt } = answer;
  const train = { number: receipt.trainNumber, day: local.dayInWords(receipt.day) };
  return (
    <article aria-label={name} className="space-y-3 rounded border border-edge p-4">
      {heading}
      <p>{t(receipt.repeated ? "upload.repeated" : receipt.trainId ? "outcome.sent" : "outcome.passed", train)}</p>
      <ReceiptView receipt={receipt} notices={receipt.notices} />
      {receipt.trainId && (
        <a href={trainAddress(receipt.trainId)} className="button button-primary print:hidden">
          {t("upload.open", train)}
        </a>
      )}
    </article>
  );
}
