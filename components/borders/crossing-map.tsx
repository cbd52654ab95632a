import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { SheetFrame } from "@/components/indicators/sheet-frame";
import { CROSSING_STATUSES, type Crossing, type CrossingStatus } from "@/lib/retrieval/borders/crossings";
import { endsOnMap } from "@/lib/retrieval/indicators/places";
import { SheetMap } from "@/lib/retrieval/indicators/sheet-map";
import type { Snapshot } from "@/lib/snapshot/register";

/** Each status has a shape of its own, around the origin. */
const MARKS: Readonly<Record<CrossingStatus, { readonly d: string; readonly fill: string; readonly stroke: string }>> =
  {
    joined: { d: "M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0", fill: "#14509c", stroke: "#fff" },
    "other-id": { d: "M0-11l11 11l-11 11l-11-11z", fill: "#e69f00", stroke: "#17212b" },
    "one-sided": { d: "M0-11l10 19h-20z", fill: "#b3261e", stroke: "#fff" },
    outside: { d: "M-5-5h10v10h-10z", fill: "#fff", stroke: "#55626f" },
  };

export function StatusMark({ status }: { readonly status: CrossingStatus }): ReactNode {
  return (
    <svg aria-hidden viewBox="-12 -12 24 24" className="mr-1.5 inline size-4 align-[-3px]">
      <path {...MARKS[status]} strokeWidth={2} />
    </svg>
  );
}

interface Props {
  readonly snapshot: Snapshot;
  readonly crossings: readonly Crossing[];
}

export async function CrossingMap({ snapshot, crossings }: Props): Promise<ReactNode> {
  const sheet = new SheetMap(crossings.map(({ position }) => position));
  const rest = sheet.strokes(snapshot.network.sections.map((section) => endsOnMap(snapshot, section)));
  const order = ({ status }: Crossing): number => (status === "outside" ? -1 : CROSSING_STATUSES.indexOf(status));
  return (
    <SheetFrame label={(await getTranslations("borders"))("map")} base={{ ...(await sheet.base()), rest }}>
      {crossings
        .toSorted((a, b) => order(a) - order(b))
        .map(({ status, position, here }, index) => {
          const { x, y } = sheet.at(position);
          return (
            <g key={index} transform={`translate(${x} ${y})`}>
              <path {...MARKS[status]} strokeWidth={2} className="max-sm:scale-200" />
              <title>{here.name}</title>
            </g>
          );
        })}
    </SheetFrame>
  );
}
