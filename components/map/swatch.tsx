import type { ReactNode } from "react";
import type { Look } from "./looks";

/** A piece of line as the map draws it. `scale` is the line width that the look's weight multiplies. */
export function Swatch({ look, scale = 3 }: { readonly look: Look; readonly scale?: number }): ReactNode {
  const width = look.weight * scale;
  return (
    <svg aria-hidden width={32} height={14} className="shrink-0" opacity={look.opacity}>
      {look.casing && <path d="M0 7h32" stroke={look.casing} strokeWidth={width + 3} />}
      <path
        d="M0 7h32"
        stroke={look.colour}
        strokeWidth={width}
        strokeDasharray={look.dash?.map((length) => length * width).join(" ")}
      />
    </svg>
  );
}
