import type { ReactNode } from "react";
import type { CheckedJourney } from "@/lib/undertakings/check-journey";

/** Everything that does not pass, the worst first, and then what does. */
export function Findings({ journey: { answer } }: { readonly journey: CheckedJourney }): ReactNode {
  return (
    <ul>
      {Array.from(new Set(answer.findings.map(({ message }) => message)), (message) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  );
}
