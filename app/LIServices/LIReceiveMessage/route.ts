import { requireCourier } from "@/app/api/v1/messages/message-replies";
import { MOST_MESSAGE_BYTES } from "@/lib/formats/taf/reading";
import { answerMessageCall } from "@/lib/operations/common-interface/service";
import { RECEIVING } from "@/lib/operations/common-interface/wsdl";
import { servedRegister } from "@/lib/snapshot/served-register";
import { soapReply, soapRequestOf, wsdlReply } from "../soap-replies";

/** Escaping makes a message longer. Next would cut a body at twice the limit without a word. */
const MOST_CALL_BYTES = 1.5 * MOST_MESSAGE_BYTES;

export const GET = (request: Request): Response => wsdlReply(RECEIVING, request);

export function POST(request: Request): Promise<Response> {
  return soapReply(async () => {
    const courier = await requireCourier(request);
    return answerMessageCall((await servedRegister()).store, courier, await soapRequestOf(request, MOST_CALL_BYTES));
  });
}
