import { useTranslations } from "next-intl";
import { useRef, useState } from "react";
import type { Query } from "@/components/ui/addresses";
import { pathOf } from "@/lib/composition/fields";
import type { MessageForm } from "@/lib/operations/composer/form";
import { faultsOfForm, formFieldOf, messageOf } from "@/lib/operations/composer/message-of-form";
import type { Receipt } from "@/lib/operations/messages/receipt";
import { complaintsOf, placed, type Complaint } from "./complaints";
import { asJson, convert, deliver, save, type Failure, type Fault } from "./deliver";

export type Purpose = "send" | "test" | "download";

export type Outcome = { readonly form: MessageForm } & (
  | { readonly failure: "noAnswer" | "signedOut" }
  | { readonly complaints: readonly Complaint[]; readonly purpose: Purpose }
  | { readonly receipt: Receipt; readonly notices: readonly Complaint[] }
);

interface Sending {
  readonly busy: boolean;
  readonly outcome: Outcome | null;
  /** The query is that of a download. */
  readonly submit: (purpose: Purpose, query?: Query) => void;
}

/** `crypto.randomUUID` is missing where a portal is reached by plain HTTP. */
const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");

export function useSending(form: MessageForm): Sending {
  const t = useTranslations("composer.faults");
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  // The same form is the same message, so one that is sent again after a lost answer is stored once.
  const last = useRef<{ form: MessageForm; messageId: string }>(null);
  const formField = (field: string): string => formFieldOf(field, form);

  async function attempt(purpose: Purpose, query: Query): Promise<Outcome | null> {
    if (last.current?.form !== form) last.current = { form, messageId: randomId() };
    const message = asJson(messageOf(form, { messageId: last.current.messageId, sentAt: new Date().toISOString() }));
    const own = faultsOfForm(form).map(({ field, cause }): Fault => {
      const path = field.startsWith("sections") ? pathOf(form.kind, field) : "";
      return { field: path, jsonField: field, message: t(cause) };
    });
    const refusal = (answer: Failure | { readonly receipt: Receipt }): Outcome => {
      if ("failure" in answer && own.length === 0) return { form, ...answer };
      return {
        form,
        purpose,
        complaints: complaintsOf([...own, ...("faults" in answer ? answer.faults : [])], formField),
      };
    };

    // With faults of the form's own, the portal is only asked what else is wrong.
    if (own.length > 0) return refusal(await deliver(message, { test: "true" }));
    if (purpose === "download") {
      const converted = await convert(message, query);
      if (!("file" in converted)) return refusal(converted);
      save(converted.file);
      return null;
    }
    const answer = await deliver(message, {
      test: String(purpose === "test"),
      plannedBrakingRatio: form.plannedBrakingRatio,
    });
    if (!("receipt" in answer)) return refusal(answer);
    // Once a message is sent, the form is gone, and there is no control to link to.
    const notices = placed(answer.receipt.notices, formField).map((one) =>
      purpose === "test" ? one : { ...one, control: undefined },
    );
    return { form, ...answer, notices };
  }

  function submit(purpose: Purpose, query: Query = {}): void {
    if (busy) return;
    setBusy(true);
    void attempt(purpose, query)
      .then(setOutcome)
      .finally(() => setBusy(false));
  }

  return { busy, outcome, submit };
}
