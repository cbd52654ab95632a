import { Problem, reply } from "@/app/api/replies";
import { MOST_EXPORT_BYTES, readEratv, UnreadableExport } from "@/lib/formats/eratv/read";
import { words } from "@/lib/language/words";
import { isoDate } from "@/lib/network/validity";

async function bytesOf(request: Request): Promise<Buffer> {
  const [reader, chunks] = [request.body?.getReader(), new Array<Uint8Array>()];
  let bytes = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.length;
    if (bytes > MOST_EXPORT_BYTES)
      throw new Problem(413, [
        { field: "body", message: words("train.import.tooLarge", { bytes: MOST_EXPORT_BYTES }) },
      ]);
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}

/** The body is an ERATV export. Nothing is stored, so it needs no account. */
export function POST(request: Request): Promise<Response> {
  return reply(async () => {
    try {
      return readEratv(await bytesOf(request), isoDate(new Date()));
    } catch (error) {
      throw error instanceof UnreadableExport ? new Problem(422, [{ field: "body", message: error.message }]) : error;
    }
  });
}
