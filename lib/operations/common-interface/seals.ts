/** The portal holds no key with which to decrypt a payload or to check a signature, and never acts as if it did. */
import { isFlagged, type Call } from "./envelope";
import { PayloadRefusal } from "./fault";
import { childAt, holds, type SoapElement } from "./tree";

const XML_SIGNATURE = "http://www.w3.org/2000/09/xmldsig#";
const XML_ENCRYPTION = "http://www.w3.org/2001/04/xmlenc#";

/** A seal counts whether the header's flags own up to it or not. */
export function sealOf(call: Call, payload?: SoapElement): PayloadRefusal | null {
  const uses = (namespace: string): boolean =>
    [call.header, call.operation, payload].some((part) => part && holds(part, ({ uri }) => uri === namespace));
  const signature = childAt(call.operation, "signature");
  const hasSignature = signature !== undefined && holds(signature, ({ text }) => text.trim() !== "");
  const [encrypted, signed] = [isFlagged(call, "encrypted"), isFlagged(call, "signed")];
  if (encrypted || uses(XML_ENCRYPTION)) return new PayloadRefusal("encrypted", "Header/encrypted");
  return signed || hasSignature || uses(XML_SIGNATURE) ? new PayloadRefusal("signed", "Header/signed") : null;
}
