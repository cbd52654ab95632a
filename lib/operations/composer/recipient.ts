import type { Recipient } from "./desk";
import type { MessageForm } from "./form";
import { companyCodeIn } from "./message-of-form";

export const recipientOf = (form: MessageForm, recipients: readonly Recipient[]): Recipient | undefined =>
  recipients.find(({ code }) => code === companyCodeIn(form.recipient));

function soleManagerAtStart({ sections: [first] }: MessageForm, recipients: readonly Recipient[]): string {
  const [manager, another] = recipients.filter(({ states }) => states.includes(first?.section.origin.country ?? ""));
  return manager && !another ? manager.code : "";
}

/** The recipient follows the country in which the train starts, until the dispatcher names another. */
export function withLikelyRecipient(
  before: MessageForm,
  form: MessageForm,
  recipients: readonly Recipient[],
): MessageForm {
  const [was, is] = [soleManagerAtStart(before, recipients), soleManagerAtStart(form, recipients)];
  return !form.changes && was !== is && [was, ""].includes(form.recipient) ? { ...form, recipient: is } : form;
}
