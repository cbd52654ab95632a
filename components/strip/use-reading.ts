import { useTranslations } from "next-intl";
import { spanAt } from "@/lib/retrieval/routes/spans";
import type { Strip } from "@/lib/retrieval/routes/strip";
import { extentOf, sectionAt } from "./scale";
import { useStripWords } from "./use-strip-words";

/** What the diagram shows at one place, in words. The first names the place. */
export function useReading(strip: Strip, metres: number): string[] {
  const [t, words, index] = [useTranslations("strip"), useStripWords(strip), sectionAt(strip, metres)];
  const ends = strip.points.slice(index, index + 2);
  const here = Math.min(Math.floor(metres), extentOf(strip, index, index + 1).to - 1);
  const finding = spanAt(strip.findings, here)?.value;
  return [
    t("place", { kilometres: metres / 1000, from: ends[0]?.name ?? "", to: ends[1]?.name ?? "" }),
    ...(finding ? [words.finding(finding)] : []),
    ...ends.flatMap(words.atPoint),
    ...words.facts({ from: here, to: here + 1 }),
  ];
}
