import { useFormatter, useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { STAGES } from "@/lib/management/implementation-plan";
import type { ImplementationPlan } from "@/lib/network/state-settings";

function Field({ label, className = "", ...input }: ComponentProps<"input"> & { readonly label: string }): ReactNode {
  return (
    <label className={`block text-xs text-muted ${className}`}>
      {label}
      <input {...input} className="field mt-0.5 block text-ink" />
    </label>
  );
}

/** The plan as the fields below hold it. */
export function planIn(text: (name: string) => string): object {
  const stages = STAGES.map(({ stage }): [string, object] => [
    stage,
    {
      plannedFor: text(`${stage} plannedFor`) || null,
      completedOn: text(`${stage} completedOn`) || null,
      extent: text(`${stage} extent`) ? Number(text(`${stage} extent`)) : null,
      note: text(`${stage} note`),
    },
  ]);
  return { submittedOn: text("submittedOn") || null, ...Object.fromEntries(stages) };
}

export function PlanFields({ plan }: { readonly plan: ImplementationPlan }): ReactNode {
  const [t, format] = [useTranslations("manage.settings.plan"), useFormatter()];
  const day = { type: "date", max: "9999-12-31", className: "w-36" };
  return (
    <div className="space-y-3">
      <Field
        {...day}
        className="w-52"
        name="submittedOn"
        label={t("submittedOn")}
        defaultValue={plan.submittedOn ?? ""}
      />
      {STAGES.map(({ stage, paragraph, deadline }) => (
        <fieldset key={stage} className="flex min-w-0 flex-wrap gap-2">
          <legend>
            <span className="mr-2 font-semibold">{t(`stage.${stage}`)}</span>{" "}
            <span className="text-xs text-muted">
              {t("deadline", { paragraph, date: format.dateTime(new Date(deadline), { dateStyle: "medium" }) })}
            </span>
          </legend>
          {(["plannedFor", "completedOn"] as const).map((name) => (
            <Field
              {...day}
              key={name}
              name={`${stage} ${name}`}
              label={t(name)}
              defaultValue={plan[stage][name] ?? ""}
            />
          ))}
          <Field
            name={`${stage} extent`}
            label={t(stage === "privateSidings" ? "number" : "kilometres")}
            type="number"
            min={0}
            max={1_000_000}
            step="any"
            defaultValue={plan[stage].extent ?? ""}
            className="w-36"
          />
          <Field
            name={`${stage} note`}
            label={t("note")}
            maxLength={500}
            defaultValue={plan[stage].note}
            className="flex-1 basis-56"
          />
        </fieldset>
      ))}
    </div>
  );
}
