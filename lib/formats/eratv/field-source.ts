import type { TrainField } from "../../compatibility/train";
import type { Cell } from "./parameters";
import { guess, yesNo, type Reader, type Reading } from "./readings";

/** Where a field of the vehicle comes from. It is read once for each configuration, with the cells of each code. */
export interface FieldSource {
  readonly field: TrainField;
  readonly codes: readonly string[];
  readonly read: (...cells: (readonly Cell[])[]) => Reading | undefined;
}

export const from = (field: TrainField, code: string, read: Reader): FieldSource => ({ field, codes: [code], read });

/** Whether it is fitted, and whether its use can be prevented. */
export const equipment = (field: TrainField, code: string, off: "canBeIsolated" | "canBeStopped"): FieldSource => ({
  field,
  codes: [`${code}.1`, `${code}.2`],
  read(fittedCells = [], offCells = []) {
    const [fitted, canBeOff] = [yesNo(fittedCells), yesNo(offCells)];
    if (fitted?.value === undefined) return fitted && guess();
    const value = { fitted: fitted.value, ...(fitted.value && canBeOff?.sure && { [off]: canBeOff.value }) };
    return { value, sure: fitted.sure };
  },
});
