import { requireBrowser } from "@/app/api/access";
import { jsonBodyOf, queryOf, wholeList } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { listCertificates, registerCertificate } from "@/lib/operations/messages/certificates";
import { newCertificateSchema } from "@/lib/operations/messages/requests";
import { servedRegister } from "@/lib/snapshot/served-register";
import { messageReply } from "../message-replies";

export function GET(request: Request): Promise<Response> {
  return messageReply(async () => {
    const { company } = await requireUndertaking(request);
    return wholeList(await listCertificates((await servedRegister()).store, company), queryOf(request));
  });
}

export function POST(request: Request): Promise<Response> {
  return messageReply(async () => {
    await requireBrowser(request);
    const member = await requireUndertaking(request);
    const certificate = newCertificateSchema.parse(await jsonBodyOf(request));
    const { store } = await servedRegister();
    return Response.json(await registerCertificate(store, member, certificate), { status: 201 });
  });
}
