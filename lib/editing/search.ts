import type { Content } from "../network/content";
import type { OperationalPoint, SectionOfLine } from "../network/elements";

const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Whether each word is found in one of the names, whatever its accents and case. */
export function matcher(text: string): (names: readonly string[]) => boolean {
  const wanted = fold(text)
    .split(/[\s–]+/)
    .filter((word) => word !== "" && word !== "-");
  return (names) => {
    const all = wanted.length > 0 ? fold(names.join(" ")) : "";
    return wanted.every((word) => all.includes(word));
  };
}

export const pointName = ({ points }: Content, id: string): string => points.get(id)?.at(-1)?.name || id;

export const namesOfPoint = ({ id, name, railwayLocations }: OperationalPoint): string[] => [
  id,
  name,
  ...railwayLocations.map(({ line }) => line),
];

export const namesOfSection = (content: Content, { line, start, end }: SectionOfLine): string[] => [
  line,
  start,
  end,
  pointName(content, start),
  pointName(content, end),
];
