"use client";

import { useTranslations } from "next-intl";
import { useRouter, useSearchParams } from "next/navigation";
import { useId, useState, useTransition, type ReactNode, type SubmitEvent } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { TrainChoice } from "@/components/train/train-choice";
import { address } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import { BRAKE_POSITIONS } from "@/lib/composition/braking";
import { parametersOf, type Journey, type Stop } from "@/lib/retrieval/routes/journey";

const INPUTS = {
  trainNumber: { maxLength: 8, autoComplete: "off" },
  brakePercentage: { type: "number", min: 1, max: 999 },
  cantDeficiency: { type: "number", min: 0, max: 500, step: "any" },
} as const;

type End = Pick<Stop, "id" | "name"> | null;

export function BriefingForm({ journey }: { readonly journey: Journey }): ReactNode {
  const t = useTranslations("briefing.form");
  const id = useId();
  const router = useRouter();
  const query = useSearchParams();
  const asOf = useCited();
  const [from, setFrom] = useState<End>(journey.from);
  const [to, setTo] = useState<End>(journey.to);
  const [chosen, setChosen] = useState({ text: journey.trainText, train: journey.train });
  const [lacksEnd, setLacksEnd] = useState(false);
  const [working, startWorking] = useTransition();
  const settings = parametersOf(journey);
  const hasSettings = Object.values(settings).some((value) => Array.isArray(value) && value.length > 0);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    setLacksEnd(!from || !to);
    if (!from || !to) return;
    const form = new FormData(event.currentTarget);
    const particulars = ["brakePosition", ...Object.keys(INPUTS)].map((name) => {
      const value = form.get(name);
      return [name, (typeof value === "string" && value.trim()) || undefined] as const;
    });
    const isSameRoute = from.id === journey.from?.id && to.id === journey.to?.id;
    const next = address("/briefing", {
      ...(isSameRoute && { ...settings, departure: query.get("departure") ?? undefined }),
      from: from.id,
      to: to.id,
      train: chosen.text,
      ...Object.fromEntries(particulars),
      ...asOf,
    });
    startWorking(() => router.push(next));
  }

  const input = (name: keyof typeof INPUTS): ReactNode => (
    <label className="font-medium">
      {t(name)}
      <input
        {...INPUTS[name]}
        name={name}
        defaultValue={query.get(name) ?? ""}
        aria-describedby={name === "cantDeficiency" ? `${id}-hint` : undefined}
        className="field mt-1 font-normal"
      />
    </label>
  );

  // The train's dialog has a form of its own, so the route and the train stand outside this one.
  return (
    <section aria-label={t("label")} className="space-y-3 rounded bg-wash p-4">
      <div className="grid items-end gap-3 md:grid-cols-[1fr_1fr_1.5fr] *:min-w-0">
        <PlaceSearch label={t("from")} chosen={from?.name} onChoose={setFrom} />
        <PlaceSearch label={t("to")} chosen={to?.name} onChoose={setTo} />
        <TrainChoice label={t("train")} {...chosen} onChange={(text, train) => setChosen({ text, train })} optional />
      </div>
      <form onSubmit={submit} className="space-y-3">
        <div className="grid grid-cols-2 items-end gap-3 md:grid-cols-4">
          {input("trainNumber")}
          <label className="font-medium">
            {t("brakePosition")}
            <select
              name="brakePosition"
              defaultValue={query.get("brakePosition") ?? ""}
              className="field mt-1 font-normal"
            >
              <option value="">{t("unstated")}</option>
              {BRAKE_POSITIONS.map((position) => (
                <option key={position}>{position}</option>
              ))}
            </select>
          </label>
          {input("brakePercentage")}
          {input("cantDeficiency")}
        </div>
        <p id={`${id}-hint`} className="text-xs text-muted">
          {t("hint")} {hasSettings && t("kept")}
        </p>
        <button className="button button-primary" disabled={working}>
          {t(working ? "working" : "submit")}
        </button>
        {lacksEnd && (!from || !to) && (
          <p role="alert" className="font-medium text-fail">
            {t("ends")}
          </p>
        )}
      </form>
    </section>
  );
}
