import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { newOrderAddress } from "@/components/orders/addresses";
import { displayLanguages, ruleWords, stepWords } from "@/lib/language/ertms-words";
import type { Step } from "@/lib/operations/ertms-rules/declaration";
import { ertmsRulePath, type RuleNumber } from "@/lib/operations/ertms-rules/numbers";
import { TEXT_MESSAGES, type TextMessageId } from "@/lib/operations/ertms-rules/text-messages";

export function RuleLink({ number }: { readonly number: RuleNumber }): ReactNode {
  const t = useTranslations("ertms.label");
  return (
    <a href={ertmsRulePath(number)} className="link">
      {t("see", { number, title: ruleWords(number).title })}
    </a>
  );
}

function Displayed({ ids }: { readonly ids: readonly TextMessageId[] }): ReactNode {
  const t = useTranslations("ertms.label");
  const [first, second] = displayLanguages();
  return (
    <div className="space-y-1">
      <p className="text-xs text-muted">{t("on", { count: ids.length })}</p>
      {ids.map((id) => (
        <p key={id} className="flex flex-wrap items-baseline gap-x-2">
          <samp lang={first} className="rounded border border-ink px-1.5 py-0.5 font-sans font-semibold">
            {TEXT_MESSAGES[id][first]}
          </samp>
          <samp lang={second} className="font-sans text-muted">
            {TEXT_MESSAGES[id][second]}
          </samp>
        </p>
      ))}
      {ids.some((id) => TEXT_MESSAGES[id].englishUnconfirmed) && (
        <p className="text-xs text-muted">{t("englishUnconfirmed")}</p>
      )}
    </div>
  );
}

/** In the rule's order, because who waits for whom matters. */
export function RuleSteps({ steps }: { readonly steps: readonly Step[] }): ReactNode {
  const t = useTranslations("ertms");
  return (
    <ol className="divide-y divide-rule border-y border-rule">
      {steps.map((step) => (
        <li key={step.phrase} className="grid break-inside-avoid gap-x-4 gap-y-0.5 py-2 sm:grid-cols-[10rem_1fr]">
          <p className="font-semibold">{t(`actor.${step.actor}`)}</p>
          <div className="min-w-0 space-y-1">
            {step.on.length > 0 && <Displayed ids={step.on} />}
            <p>{stepWords(step)}</p>
            <p className="flex flex-wrap gap-x-4 gap-y-1 empty:hidden">
              {step.orders.map((type) => (
                <a key={type} href={newOrderAddress({ type })} className="link">
                  {t("label.order", { type })}
                </a>
              ))}
              {step.see.map((number) => (
                <RuleLink key={number} number={number} />
              ))}
            </p>
          </div>
        </li>
      ))}
    </ol>
  );
}
