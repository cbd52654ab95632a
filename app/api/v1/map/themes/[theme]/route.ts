import { z } from "zod";
import { reply } from "@/app/api/replies";
import { drawnSnapshot } from "@/app/api/v1/map/drawn-snapshot";
import { cachedReply } from "@/app/api/v1/map/cached-reply";
import { currentLanguage } from "@/lib/language/language";
import { colouringOf } from "@/lib/retrieval/map/colouring";
import { THEMES } from "@/lib/retrieval/map/theme-classes";

const paramsSchema = z.object({ theme: z.enum(THEMES) });

export function GET(request: Request, { params }: { readonly params: Promise<unknown> }): Promise<Response> {
  return reply(async () => {
    const { theme } = paramsSchema.parse(await params);
    const { fingerprint, network } = await drawnSnapshot(request);
    const key = `${fingerprint} theme ${theme} ${currentLanguage().code}`;
    return cachedReply(request, key, () => colouringOf(network, theme));
  });
}
