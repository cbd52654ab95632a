import type { ReactNode } from "react";
import { OUTCOME_LOOKS } from "@/components/route/outcome-looks";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { VERDICT_TONES, type Tone } from "@/lib/formats/report/tones";
import type { TrainVerdict } from "@/lib/operations/trains/train-verdict";

export const toneOfVerdict = (verdict: TrainVerdict): Tone =>
  verdict === "withdrawn" ? "unchecked" : VERDICT_TONES[verdict];

export function VerdictBox({ tone, children }: { readonly tone: Tone; readonly children: ReactNode }): ReactNode {
  return (
    <div className={`flex gap-3 rounded border-l-4 p-3 [print-color-adjust:exact] ${OUTCOME_LOOKS[tone].box}`}>
      <OutcomeMark outcome={tone} size={24} />
      <div className="min-w-0 space-y-1 wrap-anywhere">{children}</div>
    </div>
  );
}
