import { DB_INFRAGO_FAULTS, DB_INFRAGO_NOTICES } from "./db-infrago-rules";
import type { MessageDraft } from "./draft";
import { EUROPEAN_FAULTS, EUROPEAN_NOTICES, tractionNumbering } from "./european-rules";
import type { FaultCause, MessageCheck, NoticeCause } from "./fault";
import { withPaths } from "./fields";
import type { Circumstances, Rule } from "./rule";

/** The rules by which a manager receives messages. Their names are in `composition.profiles`. */
export const RECEIVER_PROFILES = ["european", "db-infrago"] as const;
export type ReceiverProfile = (typeof RECEIVER_PROFILES)[number];
export const DEFAULT_PROFILE: ReceiverProfile = "european";

interface Profile {
  readonly faults: readonly Rule<FaultCause>[];
  readonly notices: readonly Rule<NoticeCause>[];
  /** Whether status 3 withdraws a message's sections. */
  readonly deletes: boolean;
  /** Whether optional data that a newer message omits keeps its last value. */
  readonly carriesOver: boolean;
  /** Whether `brakingRatioHandling` applies. */
  readonly handlesReducedBraking: boolean;
}

export const PROFILES: Readonly<Record<ReceiverProfile, Profile>> = {
  european: {
    faults: EUROPEAN_FAULTS,
    notices: [...EUROPEAN_NOTICES, tractionNumbering],
    deletes: true,
    carriesOver: false,
    handlesReducedBraking: false,
  },
  "db-infrago": {
    faults: [...EUROPEAN_FAULTS, ...DB_INFRAGO_FAULTS, tractionNumbering],
    notices: [...DB_INFRAGO_NOTICES, ...EUROPEAN_NOTICES],
    deletes: false,
    carriesOver: true,
    handlesReducedBraking: true,
  },
};

/** Any fault refuses the message. For a file, `checkReading` of lib/formats/taf adds the lines and the faults of form. */
export function checkMessage(
  message: MessageDraft,
  profile: ReceiverProfile,
  circumstances: Circumstances,
): MessageCheck {
  const { faults, notices } = PROFILES[profile];
  return {
    faults: withPaths(
      message.kind,
      faults.flatMap((rule) => rule(message, circumstances)),
    ),
    notices: withPaths(
      message.kind,
      notices.flatMap((rule) => rule(message, circumstances)),
    ),
  };
}
