import path from "node:path";
import type { Fonts } from "../../formats/pdf/sheet";
import { writePdf } from "../../formats/pdf/write";
import { packageRoot } from "../../store/installation";
import { reportDocument } from "./report-document";
import type { RouteReport } from "./route-report";

/** Inter has the Latin, Greek and Cyrillic letters of all member states. */
export function fonts(): Fonts {
  // Asked for at run time, from wherever the portal is installed. The bundler would not keep a path to a file.
  const { resolve } = process.getBuiltinModule("node:module").createRequire(path.join(packageRoot(), "package.json"));
  const weight = (name: string): string => resolve(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`);
  return { regular: weight("400Regular"), bold: weight("600SemiBold") };
}

export const reportPdf = async (report: RouteReport): Promise<AsyncIterable<string | Uint8Array>> =>
  writePdf(await reportDocument(report), fonts());
