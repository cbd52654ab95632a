import { queryOf, reply, wholeList } from "@/app/api/replies";
import { setbackWords } from "@/lib/language/source-words";
import { sourceStandings } from "@/lib/linking/sources";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const standings = await sourceStandings((await servedRegister()).store);
    return wholeList(
      standings.map((source) => ({ ...source, message: source.setback && setbackWords(source.setback) })),
      queryOf(request),
    );
  });
}
