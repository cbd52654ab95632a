import type { Actor } from "../../access/permissions";
import { DEFAULT_PROFILE, type ReceiverProfile } from "../../composition/profiles";
import { recordAudit } from "../../store/audit";
import { readReceiverChoice, readReceiverChoices, writeReceiverChoice } from "../../store/message-settings";
import type { Store } from "../../store/store";
import { managerCodesOfActor } from "./managers";
import { ReceivingRefusal } from "./refusal";
import { profileSchema, type Receiver } from "./requests";

export const profileOf = async (store: Store, code: string): Promise<ReceiverProfile> =>
  profileSchema.parse((await readReceiverChoice(store, code))?.profile ?? DEFAULT_PROFILE);

/** The actor's own codes first, then every other manager that has chosen: a sender must know the rules. */
export async function listReceivers(store: Store, actor: Actor): Promise<Receiver[]> {
  const own = await managerCodesOfActor(store, actor);
  const choices = new Map((await readReceiverChoices(store)).map((choice) => [choice.code, choice]));
  return [...new Set([...own, ...choices.keys()])].map((code) => ({
    code,
    profile: profileSchema.parse(choices.get(code)?.profile ?? DEFAULT_PROFILE),
    chosenAt: choices.get(code)?.savedAt.toISOString() ?? null,
    mayChange: own.includes(code),
  }));
}

/** It holds for the messages that come from now on. */
export async function chooseProfile(
  store: Store,
  actor: Actor,
  code: string,
  profile: ReceiverProfile,
): Promise<Receiver> {
  if (!(await managerCodesOfActor(store, actor)).includes(code))
    throw new ReceivingRefusal("notTheManager", "code", code);
  const savedAt = new Date();
  await store.write(async (transaction) => {
    await writeReceiverChoice(transaction, { code, profile, savedBy: actor.email, savedAt });
    await recordAudit(transaction, {
      actor: actor.email,
      action: "profile-chosen",
      subject: code,
      detail: { profile },
    });
  });
  return { code, profile, chosenAt: savedAt.toISOString(), mayChange: true };
}
