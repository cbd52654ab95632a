/** What names the train, and who is to hear of it. */
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import { MESSAGE_KINDS } from "@/lib/composition/codes";
import type { Desk } from "@/lib/operations/composer/desk";
import { asKind, type MessageForm, type Timetable } from "@/lib/operations/composer/form";
import { recipientOf } from "@/lib/operations/composer/recipient";
import { listedVehicles } from "@/lib/operations/composer/vehicle-edits";
import { ClockFields } from "./clock-fields";
import { ChoiceField, FigureField, TextField } from "./fields";
import { Fold } from "./fold";
import { useFormScope } from "./form-scope";

const STATES_NAMED = 3;

interface Props {
  readonly form: MessageForm;
  readonly desk: Desk;
  readonly timetable: Timetable;
  readonly onChange: (form: MessageForm) => void;
}

export function HeadFields({ form, desk: { companies, recipients }, timetable, onChange }: Props): ReactNode {
  const t = useTranslations("composer.head");
  const profiles = useTranslations("composition.profiles");
  const local = useConventions();
  const scope = useFormScope();
  const change = (part: Partial<MessageForm>): void => onChange({ ...form, ...part });
  const disabled = form.changes !== undefined;
  const recipient = recipientOf(form, recipients);
  const statesOf = (states: readonly string[] = []): string =>
    states.length > STATES_NAMED ? "" : local.both.format(states.map((state) => local.state(state)));
  const served = statesOf(recipient?.states);

  function changeKind(kind = form.kind): void {
    if (form.sections.some(({ section }) => listedVehicles(section) > 1) && !confirm(t("kindAsk"))) return;
    scope.forget("sections");
    onChange(asKind(form, kind));
  }

  return (
    <section aria-label={t("title")} className="space-y-2">
      <div className="grid grid-cols-2 gap-3 md:grid-cols-4 lg:grid-cols-5">
        <TextField
          field="trainNumber"
          label={t("trainNumber")}
          disabled={disabled}
          value={form.trainNumber}
          onChange={(trainNumber) => change({ trainNumber })}
        />
        <TextField
          field="day"
          label={t("day")}
          disabled={disabled}
          type="date"
          value={form.day}
          onChange={(day) => change({ day })}
        />
        <ChoiceField
          field="kind"
          label={t("kind")}
          disabled={disabled}
          always
          options={MESSAGE_KINDS.map((kind) => [kind, t(kind)] as const)}
          value={form.kind}
          onChange={changeKind}
        />
        <TextField
          field="recipient"
          label={t("recipient")}
          disabled={disabled}
          hint={served ? t("recipientIn", { states: served }) : t("recipientHint")}
          list="recipients"
          value={form.recipient}
          onChange={(code) => change({ recipient: code })}
        />
        {companies.length > 1 && (
          <ChoiceField
            field="sender"
            label={t("company")}
            disabled={disabled}
            always
            options={companies.map((code) => [code, code] as const)}
            value={form.company}
            onChange={(company = form.company) => change({ company })}
          />
        )}
      </div>
      <datalist id="recipients">
        {recipients.map(({ code, states, profile }) => (
          <option key={code} value={code} label={statesOf(states) || profiles(profile)} />
        ))}
      </datalist>
      <Fold title={t("more")}>
        <p className="max-w-3xl text-muted">{t("networkHint")}</p>
        <div className="grid gap-x-6 gap-y-3 lg:grid-cols-2">
          <ClockFields
            fixedDate
            field="handoverAt"
            label={t("handover")}
            value={form.handover}
            settled={timetable.handover}
            onChange={(handover) => change({ handover })}
          />
          <ClockFields
            field="transferAt"
            label={t("transfer")}
            value={form.transfer}
            settled={timetable.transfer}
            onChange={(transfer) => change({ transfer })}
          />
          <FigureField
            field="plannedBrakingRatio"
            label={t("planned")}
            hint={t("plannedHint")}
            value={form.plannedBrakingRatio}
            onChange={(plannedBrakingRatio) => change({ plannedBrakingRatio })}
          />
          {form.identifiers.length === 0 && (
            <TextField
              field="identifiers"
              label={t("core")}
              hint={t("coreHint")}
              value={form.referenceCore}
              onChange={(referenceCore) => change({ referenceCore })}
            />
          )}
        </div>
      </Fold>
    </section>
  );
}
