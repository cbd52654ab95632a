import { jsonBodyOf, queryOf, wholeList } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { listAgencies, nameAgent } from "@/lib/operations/messages/agents";
import { newAgentSchema } from "@/lib/operations/messages/requests";
import { servedRegister } from "@/lib/snapshot/served-register";
import { messageReply } from "../message-replies";

export function GET(request: Request): Promise<Response> {
  return messageReply(async () => {
    const { company } = await requireUndertaking(request);
    return wholeList(await listAgencies((await servedRegister()).store, company), queryOf(request));
  });
}

export function POST(request: Request): Promise<Response> {
  return messageReply(async () => {
    const member = await requireUndertaking(request);
    const { agent } = newAgentSchema.parse(await jsonBodyOf(request));
    return Response.json(await nameAgent((await servedRegister()).store, member, agent), { status: 201 });
  });
}
