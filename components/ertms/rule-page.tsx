import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Breadcrumbs } from "@/components/ui/breadcrumbs";
import { ruleWords } from "@/lib/language/ertms-words";
import { ertmsRulePath } from "@/lib/operations/ertms-rules/numbers";
import { ERTMS_RULES, rulesLeadingTo, type ErtmsRule } from "@/lib/operations/ertms-rules/rules";
import { PrintButton } from "../ui/print-button";
import { RuleLink } from "./rule-steps";
import { RuleName, RuleText } from "./rule-text";
import { Edition, TermsAndProvenance } from "./source-notes";
import { TrainingNotice } from "./training-notice";

interface Props {
  readonly rule: ErtmsRule;
}

function Neighbours({ rule }: Props): ReactNode {
  const t = useTranslations("ertms.label");
  const place = ERTMS_RULES.indexOf(rule);
  const neighbours = [
    ["previous", ERTMS_RULES.slice(0, place).findLast(({ vacant }) => !vacant)],
    ["next", ERTMS_RULES.slice(place + 1).find(({ vacant }) => !vacant)],
  ] as const;
  return (
    <nav aria-label={t("neighbours")} className="flex max-w-3xl flex-wrap justify-between gap-x-6 gap-y-2 print:hidden">
      {neighbours.map(
        ([side, other]) =>
          other && (
            <a key={side} href={ertmsRulePath(other.number)} className="link">
              {t(side, { number: other.number, title: ruleWords(other.number).title })}
            </a>
          ),
      )}
    </nav>
  );
}

export function RulePage({ rule }: Props): ReactNode {
  const t = useTranslations("ertms");
  const leading = rulesLeadingTo(rule);
  return (
    <div className="page space-y-6 wrap-break-word">
      <header className="space-y-2">
        <Breadcrumbs crumbs={[{ name: t("title"), href: "/ertms-rules" }]} />
        <div className="flex max-w-3xl flex-wrap items-center justify-between gap-2">
          <h1 className="min-w-0">
            <RuleName number={rule.number} />
          </h1>
          <PrintButton />
        </div>
        <TrainingNotice />
      </header>
      <RuleText rule={rule} depth={0} />
      {leading.length > 0 && (
        <section className="space-y-2">
          <h2>{t("label.leadingHere")}</h2>
          <ul className="space-y-1.5">
            {leading.map(({ number }) => (
              <li key={number}>
                <RuleLink number={number} />
              </li>
            ))}
          </ul>
        </section>
      )}
      <Neighbours rule={rule} />
      <Edition />
      <TermsAndProvenance />
    </div>
  );
}
