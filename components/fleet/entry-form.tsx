"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { invalidFields, unfoldInvalid } from "@/components/train/invalid-fields";
import { send } from "@/components/ui/send";
import { TrainForm } from "@/components/train/train-form";
import { composedTrainSchema, type ComposedTrain } from "@/lib/compatibility/composed-train";
import { vehicleTypeSchema, type VehicleType } from "@/lib/compatibility/vehicles/vehicle";
import type { FleetEntry } from "@/lib/undertakings/fleet";
import { FLEET_ADDRESS } from "./addresses";
import { TypeForm } from "./type-form";

interface Props {
  readonly fleet: readonly FleetEntry[];
  /** Absent for a new entry. */
  readonly id?: string;
  readonly kind: FleetEntry["kind"];
  readonly content: ComposedTrain & VehicleType;
}

export function EntryForm({ fleet, id, kind, content }: Props): ReactNode {
  const [t, trainWords] = [useTranslations("fleet"), useTranslations("train")];
  const [draft, setDraft] = useState(content);
  const [saving, setSaving] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const { data, error } = (kind === "train" ? composedTrainSchema : vehicleTypeSchema).safeParse(draft);
    if (error) setProblem(invalidFields(trainWords, error));
    else if (data.name?.trim()) void save({ kind, name: data.name, content: data });
    else setProblem(t("nameFirst"));
  }

  async function save(entry: object): Promise<void> {
    setSaving(true);
    const sent = await (id ? send("PUT", `/api/v1/fleet/${id}`, entry) : send("POST", "/api/v1/fleet", entry));
    if ("answer" in sent) location.assign(FLEET_ADDRESS);
    else {
      setSaving(false);
      setProblem(sent.problem ?? trainWords("form.failed"));
    }
  }

  return (
    <form onSubmit={submit} onInvalid={unfoldInvalid} className="page max-w-4xl space-y-4 pb-0">
      <div>
        <a href={FLEET_ADDRESS} className="link">
          {t("title")}
        </a>
        <h1 className="wrap-anywhere">{id ? content.name : t(`add.${kind}`)}</h1>
        <p className="mt-1 text-muted">{t(`about.${kind}`)}</p>
      </div>
      {kind === "train" ? (
        <TrainForm needsName train={draft} fleet={fleet} onChange={setDraft} />
      ) : (
        <TypeForm type={draft} onChange={setDraft} />
      )}
      <div className="sticky bottom-0 flex flex-wrap justify-end gap-2 border-t border-rule bg-white py-3 print:hidden">
        {problem && (
          <p role="alert" className="w-full font-medium text-fail">
            {problem}
          </p>
        )}
        <a href={FLEET_ADDRESS} className="button">
          {t("cancel")}
        </a>
        <button className="button button-primary" disabled={saving}>
          {t(saving ? "saving" : "save")}
        </button>
      </div>
    </form>
  );
}
