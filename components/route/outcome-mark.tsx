import type { ReactNode } from "react";
import { TONES, type Tone } from "@/lib/formats/report/tones";

/** A sign as well as a colour. The words beside it say the same, so screen readers skip it. */
export function OutcomeMark({ outcome, size = 20 }: { readonly outcome: Tone; readonly size?: number }): ReactNode {
  const { sign, colour } = TONES[outcome];
  return (
    <svg aria-hidden viewBox="0 0 20 20" width={size} height={size} className="shrink-0">
      <circle cx={10} cy={10} r={10} fill={colour} />
      <path d={sign} fill="none" stroke="#fff" strokeWidth={2.1} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}
