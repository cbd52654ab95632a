import { queryOf, reply, wholeList } from "@/app/api/replies";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { parameterAnswer } from "@/lib/retrieval/parameters";

export function GET(request: Request): Promise<Response> {
  return reply(() => wholeList(PARAMETERS.map(parameterAnswer), queryOf(request)));
}
