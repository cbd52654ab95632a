import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { CheckedField, Train } from "@/lib/compatibility/train";
import type { RouteAnswer } from "@/lib/language/route-words";
import { groupFindings, type FindingGroup, type RuleGroup } from "./finding-groups";
import { Fold } from "@/components/route/fold";
import type { Shown } from "@/components/route/outcome-looks";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { StretchList } from "./stretch-list";
import { lackingFields } from "@/components/train/train-fields";
import { useReportWords } from "@/components/route/use-report-words";

function Part({
  outcome,
  title,
  children,
}: {
  readonly outcome: Shown;
  readonly title: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title}>
      <h3 className="mb-1.5 flex break-after-avoid items-center gap-2 font-semibold">
        <OutcomeMark outcome={outcome} size={18} />
        {title}
      </h3>
      {children}
    </section>
  );
}

interface Props {
  readonly answer: RouteAnswer;
  readonly train: Train;
  readonly onEditTrain: (field: CheckedField) => void;
}

/** Everything that does not pass, the worst first, and then what does. */
export function Reasons({ answer, train, onEditTrain }: Props): ReactNode {
  const [t, { kilometres, ruleName, ruleList }] = [useTranslations("route"), useReportWords()];
  const { failures, questions, conditions, inOrder } = groupFindings(answer);
  const partlyJudged = answer.findings.some(({ rule }) => rule === "link" || rule === "validity");

  const extent = ({ lengthMetres, findings }: FindingGroup): string =>
    lengthMetres > 0
      ? kilometres(lengthMetres)
      : t("report.atPoints", { count: new Set(findings.map(({ from }) => from)).size });

  const ruleFold = (group: RuleGroup, open: boolean): ReactNode => (
    <Fold key={group.rule} title={ruleName(group.rule)} aside={extent(group)} open={open}>
      <StretchList findings={group.findings} places={answer.places} />
    </Fold>
  );

  const fieldLinks = (rules: readonly RuleGroup[]): ReactNode => (
    <p className="print:hidden">
      {t("report.state")}{" "}
      {rules
        .flatMap(({ rule }) => lackingFields(train, rule))
        .map((field, index) => (
          <span key={field}>
            {index > 0 && ", "}
            <button className="link cursor-pointer py-0.5" onClick={() => onEditTrain(field)}>
              {t(`fields.${field}.label`)}
            </button>
          </span>
        ))}
    </p>
  );

  return (
    <>
      {failures.length > 0 && (
        <Part outcome="fail" title={t("report.failures")}>
          {failures.map((group) => ruleFold(group, true))}
        </Part>
      )}
      {questions.length > 0 && (
        <Part outcome="unknown" title={t("report.questions")}>
          {questions.map((group) => (
            <Fold key={group.cause} title={t(`causes.${group.cause}`)} aside={extent(group)}>
              <div className="space-y-2 pl-5">
                {group.cause === "train" && fieldLinks(group.rules)}
                <div>{group.rules.map((rule) => ruleFold(rule, group.rules.length === 1))}</div>
              </div>
            </Fold>
          ))}
        </Part>
      )}
      {conditions.length > 0 && (
        <Part outcome="condition" title={t("report.conditions")}>
          {conditions.map((group) => ruleFold(group, answer.verdict === "conditional"))}
        </Part>
      )}
      {inOrder.length > 0 && (
        <Part outcome="pass" title={t("report.inOrder")}>
          <p>
            {t("report.inOrderRules", { rules: ruleList(inOrder) })} {partlyJudged && t("report.partlyJudged")}
          </p>
        </Part>
      )}
    </>
  );
}
