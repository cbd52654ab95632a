import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { Unit, Wagon } from "@/lib/composition/message";
import { vehicleNumbersIn } from "@/lib/operations/composer/vehicle-edits";
import { focusSoon } from "./complaints";
import { CONTROL, FigureField, Labelled } from "./fields";
import { useFormScope, Within } from "./form-scope";
import { BodyFields } from "./vehicle-fields";
import { ROW_GRID } from "./vehicle-rows";

const MOST_AT_ONCE = 99;

interface Props<Vehicle> {
  readonly what: "wagons" | "coaches";
  /** What the fields start with. */
  readonly model: Vehicle;
  /** A number is "" where none was given. */
  readonly onAdd: (vehicle: Vehicle, numbers: string[]) => void;
}

/** Many vehicles of one kind: their values once, and a count or a pasted list of their numbers. */
export function AddAlike<Vehicle extends Wagon | Unit>({ what, model, onAdd }: Props<Vehicle>): ReactNode {
  const t = useTranslations("composer.alike");
  const scope = useFormScope();
  const [vehicle, setVehicle] = useState<Vehicle | null>(null);
  const [count, setCount] = useState<number | undefined>(1);
  const [pasted, setPasted] = useState("");
  const id = `${scope.field}.adding`;
  const numbers = vehicleNumbersIn(pasted);
  const total = Math.max(count || 0, numbers.length);
  const isPossible = total > 0 && total <= MOST_AT_ONCE;

  function open(): void {
    setVehicle(model);
    focusSoon(`${id}.count`);
  }

  function close(): void {
    setVehicle(null);
    setPasted("");
    setCount(1);
    focusSoon(id);
  }

  function add(alike: Vehicle): void {
    onAdd(
      alike,
      Array.from({ length: total }, (_, index) => numbers[index] ?? ""),
    );
    scope.announce(t("added", { count: total }));
    close();
  }

  if (!vehicle)
    return (
      <button id={id} type="button" className="button" onClick={open}>
        {t(`${what}.open`)}
      </button>
    );
  return (
    <div role="group" aria-label={t(`${what}.open`)} className="w-full space-y-3 rounded bg-wash p-3">
      <Within field="adding">
        <div className={ROW_GRID}>
          <FigureField field="count" label={t("count")} className="col-span-2" value={count} onChange={setCount} />
          <BodyFields vehicle={vehicle} onChange={setVehicle} />
          <Labelled field="numbers" label={t("numbers")} hint={t("numbersHint")} className="col-span-full max-w-md">
            {(control) => (
              <textarea
                {...control}
                rows={3}
                className={`${CONTROL} h-auto py-1.5`}
                value={pasted}
                onChange={(event) => setPasted(event.currentTarget.value)}
              />
            )}
          </Labelled>
        </div>
      </Within>
      <div className="flex flex-wrap items-center gap-2">
        <button
          type="button"
          className="button button-primary disabled:opacity-60"
          disabled={!isPossible}
          onClick={() => add(vehicle)}
        >
          {t(`${what}.add`, { count: total })}
        </button>
        <button type="button" className="button" onClick={close}>
          {t("cancel")}
        </button>
        <p role="status">{!isPossible && t("range", { most: MOST_AT_ONCE })}</p>
      </div>
    </div>
  );
}
