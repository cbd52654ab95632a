import type { ReactNode } from "react";
import { BASE } from "@/components/map/looks";
import { SHEET } from "@/lib/retrieval/indicators/sheet-map";

interface Props {
  readonly label: string;
  readonly base: { readonly land: string; readonly borders: string; readonly rest: string };
  readonly children: ReactNode;
}

/** Land, borders and the lines in the background, beneath whatever a report draws. */
export function SheetFrame({ label, base, children }: Props): ReactNode {
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${SHEET.width} ${SHEET.height}`}
      fill="none"
      strokeLinecap="round"
      strokeLinejoin="round"
      className="w-full rounded border border-rule"
    >
      <rect width={SHEET.width} height={SHEET.height} fill={BASE.sea} />
      <path d={base.land} fill={BASE.land} fillRule="evenodd" stroke={BASE.coast} />
      <path d={base.borders} stroke={BASE.border} strokeWidth={1.5} />
      <path d={base.rest} stroke="#c5ccd4" strokeWidth={1.5} />
      {children}
    </svg>
  );
}
