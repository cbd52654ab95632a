/** A control's id is its field in the message, so a fault finds its control, its name and its turn on the page. */
import { withParents } from "@/lib/composition/fields";
import type { Fault } from "./deliver";

export interface Complaint extends Fault {
  /** The id of the control, and what it is called. The form has none for some faults. */
  readonly control?: string;
  readonly name?: string;
}

type FormField = (field: string) => string;

const controlsOnPage = (): Map<string, HTMLElement> =>
  new Map(Array.from(document.querySelectorAll<HTMLElement>("[data-subject]"), (control) => [control.id, control]));

export function placed(remarks: readonly Fault[], formField: FormField): Complaint[] {
  const controls = controlsOnPage();
  return remarks.map((remark) => {
    const control = withParents(formField(remark.jsonField ?? remark.field)).find((id) => controls.has(id));
    return { ...remark, control, name: controls.get(control ?? "")?.dataset.subject };
  });
}

/** The first fault of each control, in the order of the page. Those without a control come before them. */
export function complaintsOf(faults: readonly Fault[], formField: FormField): Complaint[] {
  const all = placed(faults, formField);
  return [
    ...all.filter(({ control }) => control === undefined),
    ...[...controlsOnPage().keys()].flatMap((id) => all.find(({ control }) => control === id) ?? []),
  ];
}

export function goTo(id: string): void {
  const control = document.getElementById(id);
  control?.closest("details")?.setAttribute("open", "");
  control?.scrollIntoView({ block: "center" });
  control?.focus({ preventScroll: true });
}

/** For a control that the next render puts in place. */
export const focusSoon = (id: string): void => void requestAnimationFrame(() => document.getElementById(id)?.focus());
