import type { z } from "zod";
import type { Actor } from "../../access/permissions";
import type { Register } from "../../snapshot/register";
import { ReceivingRefusal } from "../messages/refusal";
import { changeConfirmations, reportedTrain } from "../messages/trains";
import { checkSections, isOfCompany } from "./check-sections";
import { accepts, confirmationsIn, type answerSchema } from "./confirmations";

/** Only a question that the train has now can be answered, and only with one of its choices. */
export async function confirm(
  register: Register,
  actor: Actor,
  trainId: string,
  { question: id, choice }: z.output<typeof answerSchema>,
): Promise<"saved" | "unknown-question" | "unknown-choice"> {
  const train = await reportedTrain(register.store, actor, trainId);
  if (!train) throw new ReceivingRefusal("unknownTrain", "id");
  if (!isOfCompany(actor, train.company)) throw new ReceivingRefusal("notTheUndertaking");

  const checks = await checkSections(register, actor, {
    ...train,
    sections: train.sections.map(({ section }) => section),
  });
  const question = checks.flatMap(({ questions }) => questions).find((one) => one.id === id);
  if (!question) return "unknown-question";
  if (choice !== null && !accepts(question, choice)) return "unknown-choice";

  await changeConfirmations(register.store, actor, trainId, (stored) => ({
    ...Object.fromEntries(Object.entries(confirmationsIn(stored)).filter(([other]) => other !== id)),
    ...(choice !== null && { [id]: { choice, by: actor.email, at: new Date().toISOString() } }),
  }));
  return "saved";
}
