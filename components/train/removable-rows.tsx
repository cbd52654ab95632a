import type { ReactNode } from "react";
import type { TrainRow } from "@/lib/language/train-parts";
import { RemoveButton } from "./train-controls";
import { TrainRows } from "./train-facts";

interface Props {
  readonly rows: readonly TrainRow[];
  readonly onRemove: (index: number) => void;
}

export function RemovableRows({ rows, onRemove }: Props): ReactNode {
  return (
    <ul className="divide-y divide-rule rounded bg-wash empty:hidden">
      {rows.map((row, index) => (
        <li key={index} className="flex items-start gap-2 px-2 py-0.5">
          <div className="min-w-0 flex-1 py-1">
            <TrainRows rows={[row]} />
          </div>
          <RemoveButton name={row.label} onClick={() => onRemove(index)} />
        </li>
      ))}
    </ul>
  );
}
