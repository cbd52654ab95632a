import { isKnownState } from "../../../network/states";
import { groupBy } from "../../../network/group-by";
import type { Source } from "../../source";
import { decoderFor, encodingOf } from "../../xml/decoder";

const WESTERN = "windows-1252";
const CODE_PAGES: Readonly<Record<string, readonly string[]>> = {
  "windows-1250": ["AL", "BA", "CZ", "HR", "HU", "MD", "ME", "PL", "RO", "RS", "SI", "SK"],
  "windows-1251": ["BG", "BY", "MK", "UA"],
  "windows-1253": ["EL", "GR"],
  "windows-1254": ["TR"],
  "windows-1257": ["EE", "LT", "LV"],
};

async function isValidIn(encoding: string, source: Source): Promise<boolean> {
  const decoder = decoderFor(encoding);
  for await (const chunk of source.bytes()) if (!decoder?.write(chunk).valid) return false;
  return !decoder?.isCutShort();
}

/** Station names are too few for statistics, so the state that most cells begin with decides. */
function codePageOf(head: Buffer): string {
  const starts = head.toString("latin1").match(/(?<=^|[,;\t|"])[A-Z]{2}/gm) ?? [];
  const [state = ""] =
    [...groupBy(starts.filter(isKnownState), (code) => code).values()].sort((a, b) => b.length - a.length)[0] ?? [];
  return Object.entries(CODE_PAGES).find(([, states]) => states.includes(state))?.[0] ?? WESTERN;
}

/** Unicode if the bytes allow it, or else the code page that Windows uses in the file's member state. */
export async function csvEncodingOf(source: Source, head: Buffer): Promise<string> {
  const unicode = encodingOf(head);
  const hasMark = head.toString("hex", 0, 3) === "efbbbf";
  if (unicode !== "UTF-8" || hasMark || (await isValidIn(unicode, source))) return unicode;
  const likeliest = codePageOf(head);
  for (const encoding of new Set([likeliest, WESTERN, ...Object.keys(CODE_PAGES)]))
    if (await isValidIn(encoding, source)) return encoding;
  return likeliest;
}
