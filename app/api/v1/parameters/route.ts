import { reply, wholeList } from "@/app/api/replies";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { parameterAnswer } from "@/lib/retrieval/parameters";

export function GET(): Promise<Response> {
  return reply(() => wholeList(PARAMETERS.map(parameterAnswer)));
}
