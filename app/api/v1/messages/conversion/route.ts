import { Readable } from "node:stream";
import { requireActor } from "@/app/api/access";
import { download } from "@/app/api/download";
import { bytesOf, queryOf } from "@/app/api/replies";
import { MOST_MESSAGE_BYTES } from "@/lib/formats/taf/reading";
import { conversionQuerySchema, convertMessage } from "@/lib/operations/composer/conversion";
import { messageReply } from "../message-replies";

export function POST(request: Request): Promise<Response> {
  return messageReply(async () => {
    await requireActor(request);
    const conversion = conversionQuerySchema.parse(queryOf(request));
    const { trainNumber, text } = convertMessage(await bytesOf(request, MOST_MESSAGE_BYTES), conversion);
    return download(`train-${trainNumber}`, conversion.format, Readable.from([text]));
  });
}
