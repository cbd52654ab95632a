"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { inputId } from "@/components/forms/addresses";
import { ParameterField } from "@/components/forms/parameter-field";
import { useSpeech } from "@/components/forms/use-speech";
import { PlaceSearch } from "@/components/search/place-search";
import type { Cited, Query } from "@/components/ui/addresses";
import type { ParameterKey } from "@/lib/catalogue/catalogue";
import { problemIn, sameAnswers } from "@/lib/editing/answers";
import { fieldById } from "@/lib/editing/fields";
import { answersOf, rowsOf, type Row } from "@/lib/editing/rows";
import { fieldPhrase, problemPhrase } from "@/lib/language/editing-phrases";
import { groupBy } from "@/lib/network/group-by";
import { planValuesText } from "@/lib/retrieval/interfaces/plan-values-text";
import type { Plan } from "@/lib/retrieval/interfaces/planned";
import { planAddress } from "./addresses";

/** Those from which transitions follow. Any other can be added. */
const MAIN: readonly ParameterKey[] = [
  "loadCapability",
  "maxSpeed",
  "gauging",
  "interoperableGauge",
  "trackGauge",
  "contactLineSystem",
  "energySupply",
  "minWireHeight",
  "maxWireHeight",
  "pantographHeads",
  "tsiPantographHeads",
  "otherPantographHeads",
  "etcsLevel",
  "classBProtection",
  "gsmrVersion",
  "classBRadio",
];

export function PlanForm({ plan, cited }: { readonly plan: Plan; readonly cited: Cited }): ReactNode {
  const say = useSpeech();
  const [t, shell, router] = [useTranslations("installations.planned"), useTranslations("shell"), useRouter()];
  const [pending, startTransition] = useTransition();
  const [touched, setTouched] = useState<Readonly<Record<string, readonly Row[]>>>({});
  const [tried, setTried] = useState(false);

  const fields = plan.fields.flatMap(({ id, inherited }) => {
    const field = fieldById("section-track", id);
    if (!field) return [];
    const rows = touched[id] ?? rowsOf(field, plan.values[id] ?? inherited);
    const answers = touched[id] ? answersOf(field, rows, "") : (plan.values[id] ?? inherited);
    const changed = !sameAnswers(answers, inherited);
    const problem = changed ? problemIn(field, answers, []) : null;
    const shown = MAIN.includes(field.parameter.key) || changed || id in touched;
    return { field, rows, answers, changed, shown, error: problem ? problemPhrase(say, problem, field) : undefined };
  });
  const setRows = (id: string, rows: readonly Row[]): void => setTouched((before) => ({ ...before, [id]: rows }));
  const main = fields.filter(({ field }) => MAIN.includes(field.parameter.key));
  const place = ({ field }: (typeof fields)[number]): number => MAIN.indexOf(field.parameter.key);

  function show(changes: Query): void {
    const values = Object.fromEntries(
      fields.filter(({ changed }) => changed).map((one) => [one.field.id, one.answers]),
    );
    const query = {
      from: plan.from?.id,
      to: plan.to?.id,
      like: plan.like ?? undefined,
      values: planValuesText(values),
    };
    startTransition(() => router.push(planAddress(cited, { ...query, ...changes })));
  }

  function check(): void {
    const faulty = fields.find(({ error }) => error);
    setTried(true);
    if (faulty) document.getElementById(inputId(`values.${faulty.field.id}`))?.focus();
    else show({});
  }

  return (
    <div className="space-y-4">
      <div className="grid gap-3 sm:grid-cols-3">
        <PlaceSearch label={t("from")} chosen={plan.from?.name} onChoose={({ id }) => show({ from: id })} />
        <PlaceSearch label={t("to")} chosen={plan.to?.name} onChoose={({ id }) => show({ to: id })} />
        <label className="font-medium">
          {t("like")}
          <select
            value={plan.like ?? ""}
            onChange={({ target }) => show({ like: target.value || undefined })}
            className="field mt-1 font-normal"
          >
            <option value="">{t("blank")}</option>
            {plan.models.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>
      {plan.like && <p className="text-xs text-muted">{t("likeHint")}</p>}
      <form
        noValidate
        className="space-y-4"
        onSubmit={(event) => {
          event.preventDefault();
          check();
        }}
      >
        <div className="divide-y divide-rule">
          {[
            ...main.toSorted((a, b) => place(a) - place(b)),
            ...fields.filter((one) => one.shown && !main.includes(one)),
          ].map(({ field, rows, changed, error }) => (
            <ParameterField
              key={field.id}
              {...{ field, rows, miles: false, points: [] }}
              changed={changed && plan.like !== null}
              error={tried || !touched[field.id] ? error : undefined}
              onChange={(next) => setRows(field.id, next)}
            />
          ))}
        </div>
        <div className="flex flex-wrap items-end gap-3">
          <label className="w-full font-medium sm:w-96">
            {t("another")}
            <select
              value=""
              onChange={({ target }) =>
                setRows(target.value, fields.find(({ field }) => field.id === target.value)?.rows ?? [])
              }
              className="field mt-1 font-normal"
            >
              <option value="">{t("chooseParameter")}</option>
              {Array.from(
                groupBy(
                  fields.filter(({ shown }) => !shown),
                  ({ field }) => field.parameter.heading,
                ),
                ([heading, own]) => (
                  <optgroup key={heading} label={say.words(`elements.heading.${heading}`)}>
                    {own.map(({ field }) => (
                      <option key={field.id} value={field.id}>
                        {fieldPhrase(say, field)}
                      </option>
                    ))}
                  </optgroup>
                ),
              )}
            </select>
          </label>
          <button className="button button-primary">{t("check")}</button>
          <p role="status" className="pb-2 text-muted">
            {pending && shell("loading")}
          </p>
        </div>
      </form>
    </div>
  );
}
