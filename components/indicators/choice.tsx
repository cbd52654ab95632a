import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { CitedFields } from "@/components/ui/cited-fields";
import { compareNames, seriesOf, stateName } from "@/lib/language/local";
import type { Body } from "@/lib/retrieval/indicators/bodies";
import { statesOf } from "@/lib/retrieval/indicators/scope";
import { ForgettingForm } from "./forgetting-form";
import { bodyName } from "./scope-words";

interface ChoiceProps {
  readonly name: string;
  readonly label: string;
  readonly value: string | undefined;
  /** The words for making no choice, where that is possible. */
  readonly without?: string;
  readonly options: readonly (readonly [value: string, words: string])[];
}

export function Choice({ name, label, value = "", without, options }: ChoiceProps): ReactNode {
  return (
    <label className="min-w-0 flex-1 basis-40 text-xs text-muted sm:max-w-60">
      {label}
      <select name={name} defaultValue={value} className="field mt-0.5 block text-ink">
        {without && <option value="">{without}</option>}
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function StateChoice({
  states,
  state,
}: {
  readonly states: readonly string[];
  readonly state?: string;
}): ReactNode {
  const t = useTranslations("indicators.scope");
  const options = Array.from(
    new Set([...states, ...(state ? [state] : [])]),
    (one) => [one, seriesOf(statesOf({ state: one }).map(stateName))] as const,
  ).sort(([, a], [, b]) => compareNames(a, b));
  return <Choice name="state" label={t("state")} value={state} without={t("whole")} options={options} />;
}

export function ManagerChoice({
  managers,
  manager,
}: {
  readonly managers: readonly Body[];
  readonly manager?: string;
}): ReactNode {
  const t = useTranslations("indicators.scope");
  const names = new Map(
    [{ state: "", manager }, ...managers].flatMap((body) =>
      body.manager ? [[body.manager, bodyName(body)] as const] : [],
    ),
  );
  return (
    <Choice
      name="manager"
      label={t("manager")}
      value={manager}
      without={t(names.size > 0 ? "all" : "chooseState")}
      options={[...names]}
    />
  );
}

/** Sends its choices to the page's own address. */
export function ChoiceForm({ cited, children }: { readonly cited: Cited; readonly children: ReactNode }): ReactNode {
  const t = useTranslations("indicators.scope");
  return (
    <ForgettingForm aria-label={t("label")} className="flex flex-wrap items-end gap-2 print:hidden">
      {children}
      <CitedFields cited={cited} />
      <button className="button button-primary">{t("show")}</button>
    </ForgettingForm>
  );
}
