import { reply } from "@/app/api/replies";
import { taggedJson } from "@/app/api/tagged";
import { portalOrigin } from "@/lib/access/caller";
import { openApiDocument } from "@/lib/openapi/document";
import { samplesOf } from "@/lib/openapi/samples";
import { MEDIA_TYPES } from "@/lib/retrieval/features/links";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const document = openApiDocument(portalOrigin(request.headers), samplesOf(await servedSnapshot()));
    // GDAL asks for version 3.0 or plain JSON, and reports any other type as an error.
    const isAskedByType = /vnd\.oai\.openapi\+json(?!;\s*version=3\.0)/.test(request.headers.get("accept") ?? "");
    return taggedJson(document, { "content-type": isAskedByType ? MEDIA_TYPES.openapi : MEDIA_TYPES.json });
  });
}
