import { bytesOf, Problem, queryOf } from "@/app/api/replies";
import { MOST_MESSAGE_BYTES } from "@/lib/formats/taf/reading";
import { words } from "@/lib/language/words";
import { receiveMessage } from "@/lib/operations/messages/receive";
import { receiptQuerySchema } from "@/lib/operations/messages/requests";
import { servedRegister } from "@/lib/snapshot/served-register";
import { messageReply, requireCourier } from "./message-replies";

/** The content tells the format, since clients name it in many ways. Only a form has to be unwrapped. */
async function messageIn(request: Request): Promise<Uint8Array> {
  const bytes = await bytesOf(request, MOST_MESSAGE_BYTES);
  const type = request.headers.get("content-type") ?? "";
  if (!/^multipart\/form-data/i.test(type)) return bytes;
  const form = await new Response(bytes, { headers: { "content-type": type } }).formData().catch(() => null);
  const [file, another] = [...(form?.values() ?? [])].filter((part) => typeof part !== "string");
  if (!file || another) throw new Problem(400, [{ field: "body", message: words("receiving.oneFile") }]);
  return new Uint8Array(await file.arrayBuffer());
}

export function POST(request: Request): Promise<Response> {
  return messageReply(async () => {
    const courier = await requireCourier(request);
    const options = receiptQuerySchema.parse(queryOf(request));
    const receipt = await receiveMessage(await servedRegister(), courier, await messageIn(request), options);
    if (receipt.id === null) return receipt;
    return Response.json(receipt, { status: 201, headers: { location: `/api/v1/messages/${receipt.id}` } });
  });
}
