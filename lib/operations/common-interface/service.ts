import type { FieldProblem } from "../../language/problem-words";
import { payloadProblem, receivingProblems } from "../../language/receiving-words";
import type { Store } from "../../store/store";
import { acceptMessage } from "../messages/accept";
import { isReceivingRefusal } from "../messages/refusal";
import type { Courier } from "../messages/sending";
import { ack, HEARTBEAT_ANSWER, nack, type Reference } from "./answers";
import { callOf, type Call, type SoapRequest } from "./envelope";
import { PayloadRefusal } from "./fault";
import { payloadOf } from "./payload";
import { sealOf } from "./seals";
import { childAt, textAt, type SoapElement } from "./tree";
import { HEARTBEAT, RECEIVING } from "./wsdl";

/** From the elements themselves, so that the NACK of a message that cannot be read still says which it was. */
function referenceOf(call: Call, root: SoapElement | undefined, courier: Courier): Reference {
  const header = childAt(root, "MessageHeader");
  return {
    type: root?.local ?? "",
    version: textAt(header, "MessageReference", "MessageTypeVersion"),
    identifier: textAt(header, "MessageReference", "MessageIdentifier") || textAt(call.header, "messageIdentifier"),
    sender: textAt(header, "Sender") || (courier.companies[0] ?? ""),
    recipient: textAt(header, "Recipient"),
  };
}

function reasonsOf(error: unknown): readonly FieldProblem[] {
  if (error instanceof PayloadRefusal) return [payloadProblem(error)];
  if (isReceivingRefusal(error)) return receivingProblems(error);
  throw error;
}

/**
 * An ACK once the message is committed, or a NACK. Throws a SoapFault for a broken envelope.
 * A failure of the database is thrown too: it is no answer about the message, and the sender should try again.
 */
export async function answerMessageCall(
  store: Store,
  courier: Courier,
  request: SoapRequest,
  now = new Date(),
): Promise<string> {
  const call = callOf(request, RECEIVING.operation);
  let root: SoapElement | undefined;
  try {
    const payload = payloadOf(call);
    root = payload.root;
    const seal = sealOf(call, root);
    if (seal) throw seal;
    const options = { channel: "common-interface", now } as const;
    const { row, train, notices } = await acceptMessage(store, courier, payload.bytes, options);
    const asStored = { identifier: row.identifier, sender: row.sender, recipient: train.recipient };
    return ack({ ...referenceOf(call, root, courier), ...asStored }, now, notices);
  } catch (error) {
    // That a sealed payload cannot be unpacked is only a symptom.
    const cause = error instanceof PayloadRefusal ? (sealOf(call, root) ?? error) : error;
    return nack(referenceOf(call, root, courier), now, reasonsOf(cause));
  }
}

export function answerHeartbeat(request: SoapRequest): string {
  callOf(request, HEARTBEAT.operation);
  return HEARTBEAT_ANSWER;
}
