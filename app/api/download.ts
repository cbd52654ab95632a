import { FILE_TYPES, type FileFormat } from "@/lib/formats/write-file";

/** Sends a file as it is written, as fast as the client takes it. The name keeps only what is safe everywhere. */
export function download(name: string, format: FileFormat, content: AsyncIterable<string | Uint8Array>): Response {
  const { mediaType, ending } = FILE_TYPES[format];
  const pieces = content[Symbol.asyncIterator]();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const piece = await pieces.next();
      if (piece.done) controller.close();
      else controller.enqueue(typeof piece.value === "string" ? Buffer.from(piece.value) : piece.value);
    },
    async cancel() {
      await pieces.return?.();
    },
  });
  const disposition = `attachment; filename="${name.replace(/[^\w-]+/g, "_")}${ending}"`;
  return new Response(body, { headers: { "content-type": mediaType, "content-disposition": disposition } });
}
