import { compositionMessageSchema, type CompositionMessage } from "../../composition/message";
import type { ReceiverProfile } from "../../composition/profiles";
import { currentSections, type CurrentSection } from "../../composition/succession";
import type { MessageRow, TrainWithMessages } from "../../store/reported-trains";
import { profileSchema } from "./requests";

export type Channel = "api" | "common-interface";

export interface ReceivedMessage {
  /** The portal's own, as in /api/v1/messages/{id}. The sender's is `message.messageId`. */
  readonly id: string;
  readonly trainId: string;
  readonly receivedAt: string;
  /** The company that delivered it: the train's own, or its agent. */
  readonly deliveredBy: string;
  readonly channel: Channel;
  readonly message: CompositionMessage;
}

/** One company's train on one day, as one recipient knows it. Plain JSON. */
export interface ReportedTrain {
  readonly id: string;
  /** Without leading zeros. */
  readonly trainNumber: string;
  readonly day: string;
  readonly company: string;
  readonly recipient: string;
  /** In order of arrival. There is at least one. */
  readonly messages: readonly ReceivedMessage[];
  /** Those that hold now. None, once a message has deleted them. */
  readonly sections: readonly CurrentSection[];
  /** The recipient's, when the last message came. */
  readonly profile: ReceiverProfile;
  /** Null where nobody has stated it. */
  readonly plannedBrakingRatio: number | null;
  /** The code of whoever stated it: `company`, or a manager. */
  readonly plannedBy: string | null;
  /** JSON, of which the check of a train knows the form. `{}` until any are saved. */
  readonly confirmations: unknown;
}

export const receivedMessageOf = (row: MessageRow): ReceivedMessage => ({
  id: row.id,
  trainId: row.trainId,
  receivedAt: row.receivedAt.toISOString(),
  deliveredBy: row.deliveredBy,
  channel: row.channel === "common-interface" ? row.channel : "api",
  message: compositionMessageSchema.parse(JSON.parse(row.content)),
});

export function reportedTrainOf(row: TrainWithMessages): ReportedTrain {
  const { id, trainNumber, day, company, recipient, plannedBrakingRatio, plannedBy } = row;
  const messages = row.messages.map(receivedMessageOf);
  const profile = profileSchema.parse(row.profile);
  return {
    id,
    trainNumber,
    day,
    company,
    recipient,
    messages,
    sections: currentSections(messages, profile),
    profile,
    plannedBrakingRatio,
    plannedBy,
    confirmations: JSON.parse(row.confirmations) as unknown,
  };
}
