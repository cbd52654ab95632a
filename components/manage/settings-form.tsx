"use client";

import { useFormatter, useTranslations } from "next-intl";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { useRequest } from "@/components/drafts/use-request";
import type { StateSettings } from "@/lib/network/state-settings";
import { PlanFields, planIn } from "./plan-fields";

interface Props {
  readonly state: string;
  readonly settings: StateSettings;
  readonly mayUseMiles: boolean;
  readonly managers: readonly string[];
  /** The S parameters, under the name of their element. */
  readonly others: readonly {
    readonly element: string;
    readonly parameters: readonly { readonly number: string; readonly name: string }[];
  }[];
}

const MONTHS = Array.from({ length: 12 }, (_, index) => String(index + 1).padStart(2, "0"));

function Group({
  title,
  hint,
  children,
}: {
  readonly title: string;
  readonly hint: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="text-base font-semibold">{title}</legend>
      <p className="mb-2 text-muted">{hint}</p>
      {children}
    </fieldset>
  );
}

function Tick({
  name,
  value,
  ticked,
  children,
}: {
  readonly name: string;
  readonly value?: string;
  readonly ticked: boolean;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <label className="flex items-start gap-2 py-1">
      <input type="checkbox" name={name} value={value} defaultChecked={ticked} className="mt-0.5 size-4 shrink-0" />
      <span>{children}</span>
    </label>
  );
}

function settingsIn(form: FormData, managers: readonly string[]): object {
  const text = (name: string): string =>
    form
      .getAll(name)
      .filter((value) => typeof value === "string")
      .join()
      .trim();
  return {
    responsibleBody: text("body"),
    networkStatementDay: text("month") ? `${text("month")}-${text("day").padStart(2, "0")}` : null,
    editorsPublish: form.has("editorsPublish"),
    miles: form.has("miles"),
    implementationPlan: planIn(text),
    alsoRequired: form.getAll("required"),
    managerNames: Object.fromEntries(
      managers.map((code) => [code, text(`manager ${code}`)] as const).filter(([, name]) => name !== ""),
    ),
  };
}

export function SettingsForm({ state, settings, mayUseMiles, managers, others }: Props): ReactNode {
  const [t, format] = [useTranslations("manage.settings"), useFormatter()];
  const { busy, failure, send } = useRequest();
  const [saved, setSaved] = useState(false);
  const [month = "", day = "01"] = settings.networkStatementDay?.split("-") ?? [];
  const names = new Map(Object.entries(settings.managerNames));

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const body = settingsIn(new FormData(event.currentTarget), managers);
    void send(`/api/v1/states/${state}/settings`, { method: "PATCH", body }).then(setSaved);
  }

  return (
    <form onSubmit={submit} onChange={() => setSaved(false)} className="space-y-7">
      <Group title={t("body")} hint={t("bodyHint")}>
        <input
          name="body"
          aria-label={t("body")}
          defaultValue={settings.responsibleBody}
          maxLength={200}
          className="field mb-2 max-w-xl"
        />
        <Tick name="editorsPublish" ticked={settings.editorsPublish}>
          {t("editorsPublish")}
        </Tick>
        {mayUseMiles && (
          <Tick name="miles" ticked={settings.miles}>
            {t("miles")}
          </Tick>
        )}
      </Group>
      <Group title={t("statement")} hint={t("statementHint")}>
        <div className="flex gap-2">
          <input
            name="day"
            aria-label={t("day")}
            type="number"
            min={1}
            max={31}
            required
            defaultValue={Number(day)}
            className="field w-20"
          />
          <select name="month" aria-label={t("month")} defaultValue={month} className="field w-40">
            <option value="">{t("notSet")}</option>
            {MONTHS.map((one) => (
              <option key={one} value={one}>
                {format.dateTime(new Date(`2001-${one}-01`), { month: "long" })}
              </option>
            ))}
          </select>
        </div>
      </Group>
      <Group title={t("managers")} hint={t(managers.length > 0 ? "managersHint" : "noManagers")}>
        <div className="grid gap-x-8 gap-y-2 md:grid-cols-2">
          {managers.map((code) => (
            <label key={code} className="flex items-center gap-2">
              <span className="w-12 shrink-0 font-medium tabular-nums">{code}</span>
              <input
                name={`manager ${code}`}
                aria-label={t("managerName", { code })}
                defaultValue={names.get(code)}
                maxLength={200}
                className="field"
              />
            </label>
          ))}
        </div>
      </Group>
      <Group title={t("plan.title")} hint={t("plan.hint")}>
        <PlanFields plan={settings.implementationPlan} />
      </Group>
      <Group title={t("required")} hint={t("requiredHint")}>
        <div className="gap-x-8 md:columns-2">
          {others.map(({ element, parameters }) => (
            <fieldset key={element} className="mb-3 break-inside-avoid">
              <legend className="font-semibold">{element}</legend>
              {parameters.map(({ number, name }) => (
                <Tick key={number} name="required" value={number} ticked={settings.alsoRequired.includes(number)}>
                  {name} <span className="text-xs text-muted">{number}</span>
                </Tick>
              ))}
            </fieldset>
          ))}
        </div>
      </Group>
      <div className="sticky bottom-0 flex items-center gap-3 border-t border-rule bg-white py-3">
        <button className="button button-primary" disabled={busy}>
          {t("save")}
        </button>
        <p role="status" className={`font-medium ${failure ? "text-fail" : "text-pass"}`}>
          {failure?.message ?? (saved && t("saved"))}
        </p>
      </div>
    </form>
  );
}
