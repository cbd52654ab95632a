"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import { useLeaveWarning } from "@/components/ui/use-leave-warning";
import { DEFAULT_PROFILE, PROFILES } from "@/lib/composition/profiles";
import type { Desk } from "@/lib/operations/composer/desk";
import { timetableOf, type MessageForm } from "@/lib/operations/composer/form";
import { obligatoryFields } from "@/lib/operations/composer/obligatory-fields";
import { recipientOf, withLikelyRecipient } from "@/lib/operations/composer/recipient";
import type { Complaint } from "./complaints";
import { Downloads } from "./downloads";
import { FormScopeContext } from "./form-scope";
import { HeadFields } from "./head-fields";
import { OutcomePanel } from "./outcome-panel";
import { RecentTrains } from "./recent-trains";
import { SectionCard } from "./section-card";
import { TEST_LOOK, TestBanner, TestSwitch, useTestMode } from "./test-mode";
import { useSending } from "./use-sending";

export function Editor({ desk, startsInTest }: { readonly desk: Desk; readonly startsInTest: boolean }): ReactNode {
  const t = useTranslations("composer.editor");
  const profiles = useTranslations("composition.profiles");
  const [form, setForm] = useState(desk.start);
  const [test, setTest] = useTestMode(startsInTest);
  const [announcement, announce] = useState("");
  const [forgotten, setForgotten] = useState<readonly Complaint[]>([]);
  const [mended, setMended] = useState<readonly Complaint[]>([]);
  const { busy, outcome, submit } = useSending(form);

  const profile = recipientOf(form, desk.recipients)?.profile ?? DEFAULT_PROFILE;
  const obligatory = obligatoryFields(form.kind, profile);
  const complaints =
    outcome && "complaints" in outcome ? outcome.complaints.filter((one) => !forgotten.includes(one)) : [];
  const forget = (list: string): void =>
    setForgotten([...forgotten, ...complaints.filter(({ control }) => control?.startsWith(list))]);
  // A field loses its mark once it is changed. The summary stays, or the page would jump under the dispatcher's hands.
  const marked = complaints.filter((one) => !mended.includes(one));
  const unmark = ({ target }: SyntheticEvent): void =>
    setMended([...mended, ...marked.filter(({ control }) => target instanceof Element && control === target.id)]);
  const onChange = (changed: MessageForm): void => setForm(withLikelyRecipient(form, changed, desk.recipients));
  const isSent = Boolean(outcome && "receipt" in outcome && outcome.receipt.id);
  useLeaveWarning(form !== desk.start && !isSent);

  const panel = outcome && <OutcomePanel outcome={outcome} complaints={complaints} outdated={outcome.form !== form} />;
  if (isSent) return panel;
  const timetable = timetableOf(form);

  return (
    // There is no submit button, so Enter in a field never sends a message that is half written.
    <form
      noValidate
      aria-busy={busy}
      className="space-y-5"
      onChange={unmark}
      onSubmit={(event) => event.preventDefault()}
    >
      <TestBanner test={test} />
      {panel}
      <RecentTrains trains={desk.recent} test={test} />
      <p className="text-muted">
        {t("obligatory", { profile: profiles(profile) })}{" "}
        {form.changes && PROFILES[profile].carriesOver && t("carriesOver")}
      </p>
      <FormScopeContext value={{ field: "", names: [], obligatory, complaints: marked, forget, announce }}>
        <HeadFields form={form} desk={desk} timetable={timetable} onChange={onChange} />
        {form.sections.map((value, index) => (
          <SectionCard
            key={value.key}
            form={form}
            index={index}
            value={value}
            onChange={onChange}
            clocks={timetable.sections[index] ?? value}
          />
        ))}
      </FormScopeContext>
      <Downloads
        hasBrakingRatio={form.sections.some(({ section }) => section.train.brakingRatio)}
        onDownload={(query) => submit("download", query)}
      />
      <p role="status" className="sr-only">
        {announcement}
      </p>
      <div
        className={`sticky bottom-0 z-20 -mx-4 flex flex-wrap items-center justify-end gap-x-5 px-4 py-2.5 print:hidden ${test ? `border-t-4 ${TEST_LOOK}` : "border-t border-rule bg-white"}`}
      >
        <TestSwitch test={test} disabled={busy} onChange={setTest} />
        <button
          type="button"
          className={`button ${test ? "border-2 border-condition" : "button-primary"} ${busy ? "cursor-progress opacity-70" : ""}`}
          onClick={() => submit(test ? "test" : "send")}
        >
          {t(busy ? "busy" : test ? "test" : "send")}
        </button>
      </div>
    </form>
  );
}
