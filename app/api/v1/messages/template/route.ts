import { Readable } from "node:stream";
import { accessReply, optionalActor } from "@/app/api/access";
import { download } from "@/app/api/download";
import { queryOf } from "@/app/api/replies";
import { csvTemplate, templateQuerySchema } from "@/lib/operations/composer/template";
import { companyOf } from "@/lib/undertakings/company";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { kind } = templateQuerySchema.parse(queryOf(request));
    const text = csvTemplate(kind, companyOf(await optionalActor(request)));
    return download(`${kind}-train-template`, "csv", Readable.from([text]));
  });
}
