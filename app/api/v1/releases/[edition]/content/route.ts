import { download } from "@/app/api/download";
import { reply } from "@/app/api/replies";
import { contentOfRelease } from "@/lib/linking/feed";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(_request: Request, { params }: { params: Promise<{ edition: string }> }): Promise<Response> {
  return reply(async () => {
    const { release, content } = await contentOfRelease((await servedRegister()).store, (await params).edition);
    return download(`${release.dataset}-edition-${release.edition}`, "xml", content);
  });
}
