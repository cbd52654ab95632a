import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { createPortal } from "react-dom";
import { composedTrainSchema, type ComposedTrain } from "@/lib/compatibility/composed-train";
import { trainText } from "@/lib/retrieval/routes/packed-train";
import { invalidFields, unfoldInvalid } from "./invalid-fields";
import { send } from "@/components/ui/send";
import { guessId } from "./suggestions";
import { TrainForm } from "./train-form";
import { useFleet } from "./use-fleet";
import { fieldId, type Guidance } from "./values-form";

export interface TrainDialogProps extends Guidance {
  readonly train: ComposedTrain;
  readonly onSave: (text: string, train: ComposedTrain) => void;
  readonly onClose: () => void;
}

export function TrainDialog({ train, field, wanted, onSave, onClose }: TrainDialogProps): ReactNode {
  const t = useTranslations("train");
  const dialog = useRef<HTMLDialogElement>(null);
  const [{ items: fleet, keepsFleet }] = useFleet();
  const [draft, setDraft] = useState(train);
  const [kept, setKept] = useState<ComposedTrain | null>(null);
  const [problem, setProblem] = useState<string | null>(null);

  useEffect(() => {
    dialog.current?.showModal();
    const sought = field && (document.getElementById(guessId(field)) ?? document.getElementById(fieldId(field)));
    sought?.focus();
    sought?.scrollIntoView({ block: "center" });
  }, [field]);

  function checked(): ComposedTrain | undefined {
    const { data, error } = composedTrainSchema.safeParse(draft);
    setProblem(error ? invalidFields(t, error) : null);
    return data;
  }

  function save(event: SubmitEvent): void {
    event.preventDefault();
    // The dialog may belong to a control in another form.
    event.stopPropagation();
    const sound = checked();
    if (!sound) return;
    dialog.current?.close();
    onSave(trainText(sound), sound);
  }

  async function keep(): Promise<void> {
    const content = checked();
    if (!content?.name?.trim()) {
      if (content) setProblem(t("form.nameFirst"));
      return;
    }
    setKept(draft);
    const sent = await send("POST", "/api/v1/fleet", { kind: "train", name: content.name, content });
    if ("answer" in sent) return;
    setKept(null);
    setProblem(sent.problem ?? t("form.failed"));
  }

  return createPortal(
    <dialog
      ref={dialog}
      onClose={onClose}
      aria-labelledby="train-title"
      className="mx-auto mt-[3dvh] max-h-none w-[50rem] max-w-[calc(100vw-1rem)] rounded-lg text-ink shadow-xl backdrop:bg-ink/40"
    >
      <form onSubmit={save} onInvalid={unfoldInvalid} className="flex max-h-[94dvh] flex-col">
        <div className="border-b border-rule px-5 py-3">
          <h2 id="train-title">{t("form.title")}</h2>
          <p className="text-muted">{t("form.introduction")}</p>
        </div>
        <div className="relative overflow-y-auto px-5 pt-4">
          <TrainForm train={draft} onChange={setDraft} {...{ fleet, field, wanted }} />
        </div>
        <div className="flex flex-wrap items-center justify-end gap-2 border-t border-rule px-5 py-3">
          {problem && (
            <p role="alert" className="w-full font-medium text-fail">
              {problem}
            </p>
          )}
          <p role="status" className="mr-auto font-medium text-pass">
            {kept === draft && t("form.kept")}
          </p>
          {keepsFleet && kept !== draft && (
            <button type="button" className="button" onClick={() => void keep()}>
              {t("form.keep")}
            </button>
          )}
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            {t("form.cancel")}
          </button>
          <button className="button button-primary">{t("form.save")}</button>
        </div>
      </form>
    </dialog>,
    document.body,
  );
}
