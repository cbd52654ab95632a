import { bytesOf, Problem } from "@/app/api/replies";
import { asProblem } from "@/app/api/v1/messages/message-replies";
import { portalOrigin } from "@/lib/access/caller";
import { secureConnectionOf } from "@/lib/access/secure-connection";
import { soapFaultWords } from "@/lib/language/receiving-words";
import { faultAnswer } from "@/lib/operations/common-interface/answers";
import type { SoapRequest } from "@/lib/operations/common-interface/envelope";
import { SoapFault } from "@/lib/operations/common-interface/fault";
import { wsdlOf, type SoapService } from "@/lib/operations/common-interface/wsdl";

const xml = (text: string, status = 200): Response =>
  new Response(text, { status, headers: { "content-type": "text/xml; charset=utf-8", "cache-control": "no-store" } });

export const soapRequestOf = async (request: Request, mostBytes: number): Promise<SoapRequest> => ({
  bytes: await bytesOf(request, mostBytes),
  contentType: request.headers.get("content-type"),
});

/** What the caller must mend is a fault with a 4xx status. A 500 always means that trying again may help. */
export async function soapReply(work: () => Promise<string>): Promise<Response> {
  try {
    return xml(await work());
  } catch (error) {
    if (error instanceof SoapFault) return xml(faultAnswer(error.code, soapFaultWords(error)), 400);
    const problem = asProblem(error);
    if (problem instanceof Problem) return xml(faultAnswer("Client", problem.message), problem.status);
    throw error;
  }
}

/** It names the address by which it was fetched. */
export function wsdlReply(service: SoapService, { headers }: Request): Response {
  const origin = secureConnectionOf(headers) ? `https://${headers.get("host") ?? "localhost"}` : portalOrigin(headers);
  return xml(wsdlOf(service, origin));
}
