import { z } from "zod";
import { download } from "@/app/api/download";
import { queryOf, reply } from "@/app/api/replies";
import { EXPORT_FORMATS } from "@/lib/formats/write-file";
import { exportRelease } from "@/lib/releases/export-release";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import { servedRegister } from "@/lib/snapshot/served-register";

const querySchema = asOfQuerySchema.pick({ edition: true }).extend({ format: z.enum(EXPORT_FORMATS).default("xml") });

export function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return reply(async () => {
    const asked = { dataset: (await params).id, ...querySchema.parse(queryOf(request)) };
    const { store } = await servedRegister();
    const { release, content } = await exportRelease(store, asked, { dataset: "id", edition: "edition" });
    return download(`${release.dataset}-edition-${release.edition}`, asked.format, content);
  });
}
