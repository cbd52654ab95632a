import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ruleWords } from "@/lib/language/ertms-words";
import { listOf, seriesOf } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import type { NonHarmonisedMatter } from "@/lib/operations/ertms-rules/annex-c";
import { ertmsRulePath, type RuleNumber } from "@/lib/operations/ertms-rules/numbers";
import type { ErtmsRule, RulePart } from "@/lib/operations/ertms-rules/rules";
import { LEVELS, type Level } from "@/lib/operations/ertms-rules/vocabulary";
import { RuleSteps } from "./rule-steps";

const HEADINGS = ["h2", "h3", "h4"] as const;

export const levelsInShort = (levels: readonly Level[]): string =>
  levels.length === LEVELS.length ? words("ertms.label.everyLevel") : seriesOf(levels);

export function RuleName({ number }: { readonly number: RuleNumber }): ReactNode {
  return (
    <>
      <span className="tabular-nums">{number}</span> {ruleWords(number).title}
    </>
  );
}

function Scope({ facts }: { readonly facts: readonly (readonly [name: string, value: string | false])[] }): ReactNode {
  const given = facts.filter(([, value]) => value);
  if (given.length === 0) return null;
  return (
    <dl className="flex break-after-avoid flex-wrap gap-x-5 gap-y-0.5 text-xs">
      {given.map(([name, value]) => (
        <div key={name} className="flex gap-x-1.5">
          <dt className="text-muted">{name}</dt>
          <dd className="font-medium">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function LeftOpen({ matters }: { readonly matters: readonly NonHarmonisedMatter[] }): ReactNode {
  const t = useTranslations("ertms");
  return [...new Set(matters.map(({ leftTo }) => leftTo))].map((maker) => (
    <div key={maker} className="break-inside-avoid rounded bg-wash px-3 py-2 text-xs">
      <p className="font-semibold">{t(`leftTo.${maker}`)}</p>
      <ul className="list-disc pl-4">
        {matters
          .filter(({ leftTo }) => leftTo === maker)
          .map(({ matter }) => (
            <li key={matter}>{t(`matter.${matter}`)}</li>
          ))}
      </ul>
    </div>
  ));
}

/** `depth` is that of its sub-rules' headings, counted from h2. */
function Body({ part, depth }: { readonly part: RulePart; readonly depth: number }): ReactNode {
  const t = useTranslations("ertms");
  const { situation, reading } = ruleWords(part.number);
  const Heading = HEADINGS[depth] ?? "h5";
  return (
    <>
      {situation && (
        <p className="break-after-avoid">
          <span className="text-muted">{t("label.situation")}</span> {situation}
        </p>
      )}
      {part.steps.length > 0 && <RuleSteps steps={part.steps} />}
      {reading && <p className="text-xs text-muted">{reading}</p>}
      <LeftOpen matters={part.matters} />
      {part.parts.map((below) => (
        <section
          key={below.number}
          id={below.number}
          className="mt-4 scroll-mt-16 space-y-2 border-l-2 border-rule pl-3 target:border-l-4 target:border-accent"
        >
          <Heading className="break-after-avoid text-sm font-semibold">
            <a href={ertmsRulePath(below.number)} className="hover:underline">
              <RuleName number={below.number} />
            </a>
          </Heading>
          <Scope
            facts={[
              [t("label.levels"), below.levels.join() !== part.levels.join() && seriesOf(below.levels)],
              [t("label.modes"), below.modes.length < part.modes.length && seriesOf(below.modes)],
            ]}
          />
          <Body part={below} depth={depth + 1} />
        </section>
      ))}
    </>
  );
}

/** All of a rule but its heading. */
export function RuleText({ rule, depth }: { readonly rule: ErtmsRule; readonly depth: number }): ReactNode {
  const t = useTranslations("ertms");
  if (rule.vacant) return null;
  const makers = listOf(rule.leftTo.map((maker) => t(`maker.${maker}`)));
  return (
    <div className="max-w-3xl space-y-2">
      <Scope
        facts={[
          [t("label.levels"), levelsInShort(rule.levels)],
          [t("label.modes"), seriesOf(rule.modes.map((mode) => t(`mode.${mode}`)))],
          [t("label.annexC"), makers || t("label.nothingOpen")],
        ]}
      />
      <Body part={rule} depth={depth} />
    </div>
  );
}
