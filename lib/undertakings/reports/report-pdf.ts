import { fontsIn } from "../../formats/pdf/fonts";
import { writePdf } from "../../formats/pdf/write";
import { packageRoot } from "../../store/installation";
import { reportDocument } from "./report-document";
import type { RouteReport } from "./route-report";

export const reportPdf = async (report: RouteReport): Promise<AsyncIterable<string | Uint8Array>> =>
  writePdf(await reportDocument(report), fontsIn(packageRoot()));
