import type { ExportFormat } from "@/lib/formats/write-file";
import { currentLanguage } from "@/lib/language/language";
import type { CitedRelease } from "@/lib/retrieval/citation";
import { download } from "./download";

/** A release never changes, so its hash is its ETag. A caller who has it already is spared the writing. */
export function releaseDownload(
  request: Request,
  { dataset, edition, hash }: Pick<CitedRelease, "dataset" | "edition" | "hash">,
  format: ExportFormat,
  content: AsyncIterable<string | Uint8Array>,
): Response {
  // A workbook has words of its own.
  const tag = `"${edition}-${hash}-${currentLanguage().code}"`;
  const response = request.headers.get("if-none-match")?.includes(tag)
    ? new Response(null, { status: 304 })
    : download(`${dataset}-edition-${edition}`, format, content);
  response.headers.set("etag", `W/${tag}`);
  response.headers.set("cache-control", "private, no-cache");
  return response;
}
