import { requireActor } from "@/app/api/access";
import { queryOf } from "@/app/api/replies";
import { messageFile } from "@/lib/operations/messages/message-file";
import { messageQuerySchema } from "@/lib/operations/messages/requests";
import { receivedMessage } from "@/lib/operations/messages/trains";
import { servedRegister } from "@/lib/snapshot/served-register";
import { messageReply } from "../message-replies";

export function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return messageReply(async () => {
    const actor = await requireActor(request);
    const { id } = await params;
    const { store } = await servedRegister();
    const query = messageQuerySchema.parse(queryOf(request));
    const received = await receivedMessage(store, actor, id);
    if (query.format === "json") return received;
    const { name, mediaType, content } = await messageFile(store, received, query);
    const headers = { "content-type": mediaType, "content-disposition": `attachment; filename="${name}"` };
    return new Response(content, { headers });
  });
}
