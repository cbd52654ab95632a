import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { TestView } from "@/lib/retrieval/search/builder-view";
import { ORDERING, type Condition, type Literal, type Operator } from "@/lib/retrieval/search/terms";
import { ChoiceList } from "./choice-list";
import { ValueForm } from "./value-form";

interface Props {
  readonly condition: Condition;
  readonly view: TestView;
  readonly onChange: (condition: Condition) => void;
}

const NAMES = {
  in: "in",
  "!=": "isNot",
  "=": "is",
  ">=": "atLeast",
  ">": "above",
  "<=": "atMost",
  "<": "below",
  between: "between",
  contains: "contains",
} as const satisfies Record<Operator, string>;

const isTicked = (op: Operator): boolean => op === "in" || op === "!=";

/** The likeliest first. */
function operatorsOf({ type, ordered }: TestView): [Operator, ...Operator[]] {
  if (type === "list") return ["in", "!=", ...(ordered ? ORDERING : []), "contains"];
  return type === "text" ? ["contains", "=", "in", "!="] : [">=", ...ORDERING.slice(1), "=", "in", "!="];
}

/** The values that mean the same under another comparison. */
function valuesKept(from: Operator, to: Operator, values: readonly Literal[]): readonly Literal[] {
  const family = (op: Operator): string =>
    isTicked(op) ? "ticked" : op === "between" || op === "contains" ? op : "one";
  return family(from) === family(to) ? values : [];
}

export function TestEditor({ condition, view, onChange }: Props): ReactNode {
  const t = useTranslations("search");
  const operators = operatorsOf(view);
  // A comparison that has no value yet is no part of the search.
  const [picked, pick] = useState(operators[0]);
  const asked = condition.op === "=" && view.type === "list" ? "in" : condition.op;
  const op = asked ?? picked;
  const values = [condition.value ?? []].flat();

  function compare(next: Operator, operands: readonly Literal[]): void {
    pick(next);
    if (operands.length === 0 && !asked) return;
    const value = isTicked(next) || next === "between" ? operands : operands[0];
    onChange({ ...condition, ...(operands.length > 0 ? { op: next, value } : { op: undefined, value: undefined }) });
  }

  function changeOperator(name: string): void {
    const next = operators.find((one) => one === name) ?? op;
    compare(next, valuesKept(op, next, values));
  }

  const type = view.type === "text" || op === "contains" ? "text" : view.type === "date" ? "date" : "number";
  const first = view.unit && type === "number" ? t("builder.valueIn", { unit: view.unit }) : t("builder.value");
  const labels = op === "between" ? [first, t("builder.upTo")] : [first];
  return (
    <div className="space-y-2 px-2.5 pb-2.5">
      <select
        aria-label={t("builder.comparison")}
        value={op}
        onChange={(event) => changeOperator(event.target.value)}
        className="field"
      >
        {[...new Set([...operators, op])].map((one) => (
          <option key={one} value={one}>
            {t(`operator.${NAMES[one]}`)}
          </option>
        ))}
      </select>
      {isTicked(op) ? (
        <ChoiceList
          legend={t("builder.values")}
          choices={view.choices}
          more={view.more}
          chosen={values}
          onChange={(chosen) => compare(op, chosen)}
        />
      ) : (
        <ValueForm
          type={type}
          inputs={labels.map((label, index) => ({ label, value: String(values[index] ?? "") }))}
          button={t("builder.apply")}
          onApply={(texts) => compare(op, type === "number" ? texts.map(Number) : texts)}
        />
      )}
      {(view.note ?? (!isTicked(op) && view.range)) && (
        <p className="text-xs text-muted">
          {view.note} {view.range}
        </p>
      )}
      {view.figure && (
        <ValueForm
          type="number"
          inputs={[{ label: view.figure, value: condition.figure?.op === ">=" ? String(condition.figure.value) : "" }]}
          button={t("builder.apply")}
          onApply={([text]) => onChange({ ...condition, figure: text ? { op: ">=", value: Number(text) } : undefined })}
        />
      )}
      <ChoiceList
        legend={t("builder.states")}
        showLegend
        choices={view.states}
        chosen={[condition.is ?? []].flat()}
        onChange={(chosen) => onChange({ ...condition, is: chosen.length > 0 ? chosen.map(String) : undefined })}
      />
    </div>
  );
}
