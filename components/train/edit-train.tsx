"use client";

import { createContext, use, useCallback, useMemo, useState, type ReactNode } from "react";
import type { ComposedTrain } from "@/lib/compatibility/composed-train";
import type { TrainField } from "@/lib/compatibility/train";
import type { Wanted } from "@/lib/compatibility/vehicles/most-settling";
import { LazyDialog } from "./lazy-dialog";

interface Editing {
  readonly train: ComposedTrain | null;
  readonly wanted?: readonly Wanted[];
  readonly edit: (field?: TrainField) => void;
}

const EditingContext = createContext<Editing>({ train: null, edit: () => undefined });

/** Opens the dialog of the nearest `TrainEditing`, at a field if one is given. */
export const useEditTrain = (): Editing["edit"] => use(EditingContext).edit;

/** What the route is waiting for, if this is the train that it was checked with. */
export function useWanted(train: ComposedTrain | null): readonly Wanted[] | undefined {
  const editing = use(EditingContext);
  return editing.train === train ? editing.wanted : undefined;
}

interface Props {
  readonly train: ComposedTrain | null;
  /** `mostSettling` of the route's findings. */
  readonly wanted?: readonly Wanted[];
  readonly onSave: (text: string, train: ComposedTrain) => void;
  readonly children: ReactNode;
}

export function TrainEditing({ train, wanted, onSave, children }: Props): ReactNode {
  const [open, setOpen] = useState<{ readonly field?: TrainField } | null>(null);
  const edit = useCallback((field?: TrainField) => setOpen({ field }), []);
  const editing = useMemo(() => ({ train, wanted, edit }), [train, wanted, edit]);
  return (
    <EditingContext value={editing}>
      {children}
      {open && (
        <LazyDialog train={train ?? {}} field={open.field} {...{ wanted, onSave }} onClose={() => setOpen(null)} />
      )}
    </EditingContext>
  );
}
