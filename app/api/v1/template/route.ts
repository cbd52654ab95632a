import { z } from "zod";
import { download } from "@/app/api/download";
import { queryOf, reply } from "@/app/api/replies";
import { writeDataset } from "@/lib/formats/write-file";

const querySchema = z.object({ format: z.enum(["xlsx", "csv"]).default("xlsx") });

export function GET(request: Request): Promise<Response> {
  return reply(() => {
    const { format } = querySchema.parse(queryOf(request));
    const content = writeDataset(format, { state: "", version: "" }, () => []);
    return download("rinf-template", format, content);
  });
}
