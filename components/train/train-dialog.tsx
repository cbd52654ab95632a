import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from "react";
import type { CheckedField, Train } from "@/lib/compatibility/train";
import { fieldId, TrainField } from "./train-field";
import { FIELD_NAMES, PARTS, TRAIN_FIELDS, type Part } from "./train-fields";

interface Props {
  readonly train: Train;
  /** The field that gets the focus. */
  readonly field: CheckedField;
  readonly onSave: (train: Train) => void;
  readonly onClose: () => void;
}

export function TrainDialog({ train, field, onSave, onClose }: Props): ReactNode {
  const t = useTranslations("route.form");
  const dialog = useRef<HTMLDialogElement>(null);
  const [draft, setDraft] = useState(train);
  const keptFields = Object.keys(train).filter((name) => !(name in TRAIN_FIELDS) && name !== "name").length;

  useEffect(() => {
    dialog.current?.showModal();
    document.getElementById(fieldId(field))?.focus();
  }, [field]);

  function save(event: SubmitEvent): void {
    event.preventDefault();
    dialog.current?.close();
    onSave(draft);
  }

  const fields = (part: Part): ReactNode => (
    <div className="grid items-start gap-x-5 gap-y-3 sm:grid-cols-2">
      {FIELD_NAMES.filter((name) => TRAIN_FIELDS[name].part === part).map((name) => (
        <TrainField key={name} name={name} train={draft} onChange={setDraft} />
      ))}
    </div>
  );

  return (
    <dialog
      ref={dialog}
      onClose={onClose}
      aria-labelledby="train-title"
      className="mx-auto mt-[4dvh] w-[44rem] max-w-[calc(100vw-1rem)] rounded-lg text-ink shadow-xl backdrop:bg-ink/40"
    >
      <form
        onSubmit={save}
        // A browser cannot point at a wrong value inside a fold.
        onInvalid={({ target }) => target instanceof Element && target.closest("details")?.setAttribute("open", "")}
        className="flex max-h-[92dvh] flex-col"
      >
        <header className="border-b border-rule px-5 py-3">
          <h2 id="train-title">{t("title")}</h2>
          <p className="text-muted">{t("introduction")}</p>
        </header>
        <div className="relative space-y-4 overflow-y-auto px-5 py-4">
          {PARTS.map((part) =>
            part === "main" ? (
              <div key={part}>{fields(part)}</div>
            ) : (
              <details
                key={part}
                open={TRAIN_FIELDS[field].part === part}
                className="space-y-3 border-t border-rule pt-3"
              >
                <summary className="font-semibold">{t(`parts.${part}`)}</summary>
                {fields(part)}
              </details>
            ),
          )}
          {keptFields > 0 && <p className="text-xs text-muted">{t("kept", { count: keptFields })}</p>}
        </div>
        <footer className="flex justify-end gap-2 border-t border-rule px-5 py-3">
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            {t("cancel")}
          </button>
          <button className="button button-primary">{t("save")}</button>
        </footer>
      </form>
    </dialog>
  );
}
