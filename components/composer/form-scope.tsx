import { createContext, use, type ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import { joined, patternOf } from "@/lib/composition/fields";
import type { Complaint } from "./complaints";

interface FormScope {
  /** Where in the message the fields within lie: sections.0.wagons.3. */
  readonly field: string;
  /** The same in words: Section 1, Wagon 4. */
  readonly names: readonly string[];
  readonly obligatory: ReadonlySet<string>;
  readonly complaints: readonly Complaint[];
  /** Drops the complaints within a list whose items have changed places. */
  readonly forget: (list: string) => void;
  /** Tells a screen reader what a button has done. */
  readonly announce: (text: string) => void;
}

export const FormScopeContext = createContext<FormScope | null>(null);

export function useFormScope(): FormScope {
  const scope = use(FormScopeContext);
  if (!scope) throw new Error("The editor provides the scope.");
  return scope;
}

interface Props {
  readonly field: string;
  readonly name?: string;
  readonly children: ReactNode;
}

export function Within({ field, name, children }: Props): ReactNode {
  const outer = useFormScope();
  const names = name ? [...outer.names, name] : outer.names;
  return <FormScopeContext value={{ ...outer, field: joined(outer.field, field), names }}>{children}</FormScopeContext>;
}

export interface Control {
  readonly id: string;
  readonly "data-subject": string;
  readonly "aria-required": boolean;
  readonly "aria-invalid": boolean;
  readonly "aria-describedby": string;
}

/** What ties a control to its field, and the complaint about it. */
export function useControl(field: string, label: string): [control: Control, complaint?: string] {
  const scope = useFormScope();
  const local = useConventions();
  const id = joined(scope.field, field);
  const complaint = scope.complaints.find(({ control }) => control === id)?.message;
  const control = {
    id,
    "data-subject": local.series.format([...scope.names, label]),
    "aria-required": scope.obligatory.has(id) || scope.obligatory.has(patternOf(id)),
    "aria-invalid": complaint !== undefined,
    "aria-describedby": `${id}-notes`,
  };
  return [control, complaint];
}
