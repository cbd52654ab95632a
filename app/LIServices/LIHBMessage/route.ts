import { answerHeartbeat } from "@/lib/operations/common-interface/service";
import { HEARTBEAT } from "@/lib/operations/common-interface/wsdl";
import { soapReply, soapRequestOf, wsdlReply } from "../soap-replies";

const MOST_CALL_BYTES = 64 * 1024;

export const GET = (request: Request): Response => wsdlReply(HEARTBEAT, request);

/** It tells no more than /api/v1/health, so it needs no account. */
export const POST = (request: Request): Promise<Response> =>
  soapReply(async () => answerHeartbeat(await soapRequestOf(request, MOST_CALL_BYTES)));
