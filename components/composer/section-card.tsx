import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CompositionDrawing } from "@/components/board/composition-drawing";
import { locationCodeOf, type JourneySection, type SectionEnd } from "@/lib/composition/message";
import { isPushed } from "@/lib/composition/vehicles";
import type { MessageForm, SectionForm, Timetable } from "@/lib/operations/composer/form";
import { drawable, withNextSection, withoutSection, withSection } from "@/lib/operations/composer/section-edits";
import { ClockFields } from "./clock-fields";
import { focusSoon } from "./complaints";
import { useFormScope, Within } from "./form-scope";
import { FreightVehicles } from "./freight-vehicles";
import { PassengerVehicles } from "./passenger-vehicles";
import { PlaceField } from "./place-field";
import { FurtherTrainFields, TrainFields } from "./train-fields";

const ENDS = [
  ["origin", "departure"],
  ["destination", "arrival"],
] as const;

interface Props {
  readonly form: MessageForm;
  readonly index: number;
  readonly value: SectionForm;
  readonly clocks: Timetable["sections"][number];
  readonly onChange: (form: MessageForm) => void;
}

const nameOf = (end: SectionEnd): string => end.name ?? locationCodeOf(end);

export function SectionCard({ form, index, value, clocks, onChange }: Props): ReactNode {
  const t = useTranslations("composer.section");
  const scope = useFormScope();
  const { section } = value;
  const id = `sections.${index}`;
  const name = t("name", { number: index + 1 });
  const change = (part: Partial<SectionForm>): void => onChange(withSection(form, index, { ...value, ...part }));
  const bound = { section, onChange: (changed: JourneySection) => change({ section: changed }) };
  const [from, to] = [nameOf(section.origin), nameOf(section.destination)];
  const startsTheDay = index === 0 && !form.changes && !form.handover.time;

  function addNext(reverses: boolean): void {
    if (index < form.sections.length - 1) scope.forget("sections");
    onChange(withNextSection(form, index, { reverses }));
    scope.announce(t(reverses ? "addedReversed" : "added", { number: index + 2 }));
    focusSoon(`sections.${index + 1}.destination`);
  }

  function remove(): void {
    if (!confirm(t("removeAsk", { number: index + 1 }))) return;
    scope.forget("sections");
    onChange(withoutSection(form, index));
    focusSoon(`sections.${Math.max(0, index - 1)}`);
  }

  return (
    <section aria-label={name} className="space-y-5 rounded border border-rule p-3 sm:p-4">
      <Within field={id} name={name}>
        <div className="flex items-start justify-between gap-3">
          <h2 id={id} data-subject={name} tabIndex={-1} className="min-w-0 wrap-anywhere">
            {from && to ? t("title", { number: index + 1, from, to }) : name}
          </h2>
          {form.sections.length > 1 && (
            <button type="button" className="link shrink-0 cursor-pointer print:hidden" onClick={remove}>
              {t("remove")}
            </button>
          )}
        </div>
        {ENDS.map(([end, clock]) => (
          <div key={end} className="mb-3 grid gap-3 lg:grid-cols-2">
            <PlaceField
              field={end}
              label={t(end)}
              day={form.day}
              value={section[end]}
              onChange={(place) => bound.onChange({ ...section, [end]: place })}
            />
            <ClockFields
              field={`${end}.time`}
              label={t(clock)}
              value={value[clock]}
              settled={clocks[clock]}
              onChange={(changed) => change({ [clock]: changed })}
              onDay={startsTheDay && end === "origin" ? (day) => onChange({ ...form, day }) : undefined}
            />
          </div>
        ))}
        <TrainFields kind={form.kind} {...bound} />
        {form.kind === "freight" ? <FreightVehicles {...bound} /> : <PassengerVehicles {...bound} />}
        <CompositionDrawing section={drawable(section)} />
        {isPushed(section) && (
          <p className="rounded bg-accent-wash px-3 py-2">
            {t("pushed")} {section.train.protectionSystems.length > 0 && t("pushedProtection")}
          </p>
        )}
        <FurtherTrainFields kind={form.kind} {...bound} />
      </Within>
      <div className="flex flex-wrap items-center gap-2 border-t border-rule pt-3 print:hidden">
        <p className="mr-1 text-muted">{to ? t("goesOn", { place: to }) : t("goesOnFromEnd")}</p>
        <button type="button" className="button" onClick={() => addNext(false)}>
          {t("next")}
        </button>
        <button type="button" className="button" onClick={() => addNext(true)}>
          {t("reverses")}
        </button>
      </div>
    </section>
  );
}
