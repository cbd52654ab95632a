import { download } from "@/app/api/download";
import { queryOf, reply } from "@/app/api/replies";
import { writeDataset } from "@/lib/formats/write-file";
import { templateQuerySchema } from "@/lib/retrieval/requests";

export function GET(request: Request): Promise<Response> {
  return reply(() => {
    const { format } = templateQuerySchema.parse(queryOf(request));
    const content = writeDataset(format, { state: "", version: "" }, () => []);
    return download("rinf-template", format, content);
  });
}
