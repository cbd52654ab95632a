import { queryOf, reply, wholeList } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { ruleAnswer } from "@/lib/operations/ertms-rules/answer";
import { APPENDIX_A } from "@/lib/operations/ertms-rules/rules";
import { ruleSearchSchema, searchRules } from "@/lib/operations/ertms-rules/search";

export function GET(request: Request): Promise<Response> {
  return reply(() => {
    const query = queryOf(request);
    const { rules, counts } = searchRules(ruleSearchSchema.parse(query));
    const notices = [words("ertms.trainingNotice"), words("ertms.edition", APPENDIX_A), words("ertms.provenance")];
    return { source: APPENDIX_A, notices, ...wholeList(rules.map(ruleAnswer), query), counts };
  });
}
