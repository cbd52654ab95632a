"use client";

import { useTranslations } from "next-intl";
import { Fragment, useEffect, useState, type ReactNode } from "react";
import { useLeaveWarning } from "@/components/ui/use-leave-warning";
import type { Target } from "@/lib/editing/commands";
import type { Form } from "@/lib/editing/form";
import type { Validity } from "@/lib/network/validity";
import type { Editing } from "@/lib/retrieval/editing/desk";
import type { Model } from "@/lib/retrieval/editing/new-form";
import type { Sketch } from "@/lib/retrieval/editing/sketch";
import { complaintsIn, fieldFor, inputOf, problemsIn, statedFault } from "./complaints";
import { PlacingMap, type Tiles } from "./draft-map";
import { FieldGroups } from "./field-groups";
import { ModelField, OpenValues, SaveBar, ValidityFields } from "./form-parts";
import { goToInput } from "./input-link";
import { ParameterField } from "./parameter-field";
import { RefusalNotice } from "./refusal-notice";
import { useAnswers, type LiveField } from "./use-answers";
import { useCommand } from "./use-command";
import { useSpeech } from "./use-speech";

interface Props {
  readonly editing: Editing;
  readonly form: Form;
  /** The element to change. Without one, the form adds an element, beneath `parent` if there is one. */
  readonly target?: Target;
  readonly parent?: Target;
  readonly sketch: Sketch | null;
  readonly tiles: Tiles | null;
  readonly models?: readonly Model[];
  /** The id of a parameter to open and focus. */
  readonly focus?: string;
}

const MOST_FIELDS_WITHOUT_SEARCH = 12;

export function ElementForm(props: Props): ReactNode {
  const say = useSpeech();
  const { target, parent, sketch, tiles, models = [], focus = "" } = props;
  const t = useTranslations("editing.form");
  // While there are changes, the form stays on the values and the revision that its user has seen.
  const [{ form, editing }, setSeen] = useState(props);
  const live = useAnswers(form);
  const [search, setSearch] = useState("");
  const [validity, setValidity] = useState<Validity | null>(null);
  const [from, setFrom] = useState("");
  const [tracksFrom, setTracksFrom] = useState("");
  const [saved, setSaved] = useState(false);

  function reset(done: boolean): void {
    live.reset();
    setValidity(null);
    setFrom("");
    setSaved(done);
  }
  const commander = useCommand(editing, reset);
  const changed = live.fields.filter((one) => one.changed);
  const changes = changed.length + (validity ? 1 : 0);
  if (changes === 0 && form !== props.form) setSeen(props);

  useLeaveWarning(changes > 0);

  const focused = fieldFor(live.fields, form.kind, focus);
  const focusedInput = focused && inputOf(focused);
  useEffect(() => {
    if (focusedInput) goToInput(focusedInput);
  }, [focusedInput]);

  function save(): void {
    const sent = target ? changed : live.fields.filter(({ field, answers }) => field.header || answers.length > 0);
    const errors = problemsIn(say, sent);
    const common = {
      values: Object.fromEntries(sent.map(({ field, answers }) => [field.id, [...answers]])),
      validity: validity ?? undefined,
    };
    if (errors.length > 0) commander.refuse({ errors });
    else if (!target)
      commander.send({ action: "add", kind: form.kind, parent, tracksFrom: tracksFrom || undefined, ...common });
    else if (changes > 0) commander.send({ action: "change", target, from: from || undefined, ...common });
  }

  const complaints = complaintsIn(say, commander.refused, live.fields, form.kind);
  const errorOf = (one: LiveField): string | undefined =>
    complaints.find(({ input }) => input === inputOf(one))?.message ??
    (one === focused && !one.changed ? statedFault(say, one) : undefined);
  // A search must not hide a field that the summary links to.
  const [answeredRefusal, setAnsweredRefusal] = useState(commander.refused);
  if (answeredRefusal !== commander.refused) {
    setAnsweredRefusal(commander.refused);
    if (complaints.length > 0) setSearch("");
  }

  const render = (one: LiveField): ReactNode => (
    <Fragment key={one.field.id}>
      <ParameterField
        field={one.field}
        rows={one.rows}
        systems={one.systems}
        obligation={one.obligation}
        changed={target && one.changed}
        places={one.stated.places}
        error={errorOf(one)}
        miles={editing.miles}
        points={sketch?.points ?? []}
        onChange={(rows) => live.setRows(one, rows)}
      />
      {sketch && one.field.parameter.key === "geographicLocation" && (
        <PlacingMap
          {...{ sketch, tiles }}
          own={target?.id}
          parts={one.rows[0]?.parts ?? []}
          onPlace={(parts) => live.setRows(one, [{ applicable: "Y", parts }])}
        />
      )}
    </Fragment>
  );

  return (
    <form
      noValidate
      className="space-y-5 [&_:is(input,select,button)]:scroll-mb-28"
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
    >
      <RefusalNotice commander={commander} complaints={complaints} miles={editing.miles} />
      {form.fields.length > MOST_FIELDS_WITHOUT_SEARCH && (
        <label className="block max-w-sm">
          <span className="font-medium">{t("search")}</span>
          <input
            type="search"
            value={search}
            placeholder={t("searchHint")}
            onChange={(event) => setSearch(event.target.value)}
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
            className="field"
          />
        </label>
      )}
      <FieldGroups
        {...{ search, render }}
        fields={live.fields}
        isWanted={(one) => one === focused || errorOf(one) !== undefined}
        beforeRequired={<OpenValues live={live} />}
        afterIdentity={
          <>
            <ValidityFields validity={validity ?? form.validity} onChange={setValidity} />
            {models.length > 0 && <ModelField models={models} value={tracksFrom} onChange={setTracksFrom} />}
          </>
        }
      />
      <SaveBar
        {...{ changes, saved }}
        draftId={editing.draftId}
        busy={commander.busy}
        from={target ? from : null}
        onFrom={setFrom}
        onDiscard={commander.keepTheirs}
      />
    </form>
  );
}
