import { releaseDownload } from "@/app/api/release-download";
import { queryOf, reply } from "@/app/api/replies";
import { exportRelease } from "@/lib/releases/export-release";
import { exportQuerySchema } from "@/lib/retrieval/requests";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return reply(async () => {
    const asked = { dataset: (await params).id, ...exportQuerySchema.parse(queryOf(request)) };
    const { store } = await servedRegister();
    const { release, content } = await exportRelease(store, asked, { dataset: "id", edition: "edition" });
    return releaseDownload(request, release, asked.format, content);
  });
}
