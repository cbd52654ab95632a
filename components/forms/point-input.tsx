import { useId, useState, type ComponentProps, type ReactNode } from "react";
import { matcher } from "@/lib/editing/search";
import type { SketchPoint } from "@/lib/retrieval/editing/sketch";

const MOST_SUGGESTIONS = 20;

/** Takes a point's id, and suggests points by name or id. */
export function PointInput({
  points,
  ...input
}: ComponentProps<"input"> & { readonly points: readonly SketchPoint[] }): ReactNode {
  const list = useId();
  const [typed, setTyped] = useState("");
  const text = String(input.value ?? typed);
  const matches = matcher(text);
  const chosen = points.find(([id]) => id === text.trim());
  return (
    <>
      <input {...input} list={list} autoComplete="off" onInput={(event) => setTyped(event.currentTarget.value)} />
      <datalist id={list}>
        {points
          .filter(([id, name]) => matches([id, name]))
          .slice(0, MOST_SUGGESTIONS)
          .map(([id, name]) => (
            <option key={id} value={id} label={name} />
          ))}
      </datalist>
      {chosen && <span className="shrink-0 text-muted">{chosen[1]}</span>}
    </>
  );
}
