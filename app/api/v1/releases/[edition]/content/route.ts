import { releaseDownload } from "@/app/api/release-download";
import { reply } from "@/app/api/replies";
import { contentOfRelease } from "@/lib/linking/feed";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request, { params }: { params: Promise<{ edition: string }> }): Promise<Response> {
  return reply(async () => {
    const { release, content } = await contentOfRelease((await servedRegister()).store, (await params).edition);
    return releaseDownload(request, release, "xml", content);
  });
}
