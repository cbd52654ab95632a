import { sectionNatures, trackRunningDirections } from "../catalogue/lists/general";
import type { SectionOfLine, SectionTrack } from "./elements";

type SectionName = Pick<SectionOfLine, "line" | "start" | "end">;

const utf8 = new TextEncoder();

/** Leaves only characters that no URL, shell or spreadsheet changes. */
const escapePart = (part: string): string =>
  part.replace(/[^\w-]+/g, (run) =>
    Array.from(utf8.encode(run), (byte) => `.${byte.toString(16).padStart(2, "0")}`).join(""),
  );

/** What identifies a section within its dataset. */
export const sectionKey = ({ line, start, end }: SectionName): string => [line, start, end].map(escapePart).join("~");

/** For example `NL-0084~Ah-Vl~NLAH~NLESTA`. */
export const sectionId = (dataset: string, section: SectionName): string => `${dataset}~${sectionKey(section)}`;

export const lengthMetres = (section: Pick<SectionOfLine, "lengthKilometres">): number =>
  Math.round(section.lengthKilometres * 1000);

/** A link joins the parts of one node and has no parameters. */
export const isLink = (section: Pick<SectionOfLine, "nature">): boolean =>
  sectionNatures.byCode(section.nature.code)?.label === "Link";

/** "forward" is from the section's start to its end. */
export type RunningDirection = "forward" | "backward" | "both" | "unknown";

const DIRECTIONS: Readonly<Record<string, RunningDirection>> = { N: "forward", O: "backward", B: "both" };

export function runningDirection(track: Pick<SectionTrack, "direction">): RunningDirection {
  return DIRECTIONS[trackRunningDirections.byCode(track.direction.code)?.label ?? ""] ?? "unknown";
}

/** The reverse of `sectionId`. Null for a text that is no section's id. */
export function parseSectionId(id: string): (SectionName & { readonly dataset: string }) | null {
  const [, dataset = "", ...parts] = /^(.+)~([^~]*)~([^~]*)~([^~]*)$/.exec(id) ?? [];
  try {
    const [line = "", start = "", end = ""] = parts.map((part) => decodeURIComponent(part.replaceAll(".", "%")));
    return sectionId(dataset, { line, start, end }) === id ? { dataset, line, start, end } : null;
  } catch {
    return null;
  }
}
