import { use, type ReactNode } from "react";
import { FormContext } from "@/components/access/request-form";

interface Props {
  /** The part of the request that its inputs make up together. */
  readonly name: string;
  readonly legend: ReactNode;
  readonly hint?: string;
  readonly children?: ReactNode;
}

/** Inputs that can be refused as a whole. The summary of problems links here. */
export function FieldGroup({ name, legend, hint, children }: Props): ReactNode {
  const form = use(FormContext);
  const id = form.id + name;
  const problem = form.problems.find(({ field }) => field === name);
  return (
    <fieldset
      id={id}
      tabIndex={-1}
      aria-describedby={`${id}-notes`}
      className={`min-w-0 space-y-2 ${problem ? "border-l-4 border-fail pl-3" : ""}`}
    >
      <legend className="mb-1 font-semibold">{legend}</legend>
      <div id={`${id}-notes`} className="empty:hidden">
        {hint && <p className="text-muted">{hint}</p>}
        {problem && <p className="font-medium text-fail">{problem.message}</p>}
      </div>
      {children}
    </fieldset>
  );
}
