import { FILE_TYPES } from "@/lib/formats/write-file";

const TYPES = { ...FILE_TYPES, pdf: { mediaType: "application/pdf", ending: ".pdf" } };

/** Sends a file as it is written, as fast as the client takes it. The name keeps only what is safe everywhere. */
export function download(
  name: string,
  format: keyof typeof TYPES,
  content: AsyncIterable<string | Uint8Array>,
): Response {
  const { mediaType, ending } = TYPES[format];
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
