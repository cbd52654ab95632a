import { fontsIn } from "../../../formats/pdf/fonts";
import { writePdf } from "../../../formats/pdf/write";
import { packageRoot } from "../../../store/installation";
import type { WordedBriefing } from "../worded-briefing";
import { briefingDocument } from "./briefing-document";

export const briefingPdf = (briefing: WordedBriefing): AsyncIterable<string | Uint8Array> =>
  writePdf(briefingDocument(briefing, new Date()), fontsIn(packageRoot()));
