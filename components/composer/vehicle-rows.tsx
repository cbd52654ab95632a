import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { joined } from "@/lib/composition/fields";
import { focusSoon } from "./complaints";
import { useControl, useFormScope, Within } from "./form-scope";

export const ROW_GRID = "grid grid-cols-2 gap-x-2 gap-y-1.5 text-xs sm:grid-cols-4 lg:grid-cols-8";
/** On a wide screen, rows that are alike share the first one's labels. */
const AS_TABLE = "lg:not-first:border-0 lg:not-first:pt-0 lg:not-first:[&_label]:sr-only";
const ARROWS = {
  forward: "M6 10V2M2.5 5.5L6 2l3.5 3.5",
  back: "M6 2v8M2.5 6.5L6 10l3.5-3.5",
  remove: "M2 2l8 8m0-8l-8 8",
};

interface Props<Vehicle> {
  readonly list: "locomotives" | "wagons" | "units";
  readonly vehicles: readonly Vehicle[];
  readonly nameOf: (vehicle: Vehicle, index: number) => string;
  readonly fields: (vehicle: Vehicle, index: number) => ReactNode;
  readonly onMove: (from: number, to: number) => void;
  readonly onRemove: (index: number) => void;
  /** The ways to add one. */
  readonly children: ReactNode;
}

/** The focus goes with a vehicle that is moved, so that the same key moves it on. */
export function VehicleRows<Vehicle>({
  list,
  vehicles,
  nameOf,
  fields,
  onMove,
  onRemove,
  children,
}: Props<Vehicle>): ReactNode {
  const t = useTranslations("composer.lists");
  const scope = useFormScope();
  const [{ id, "data-subject": subject }, complaint] = useControl(list, t(list));

  function act(action: keyof typeof ARROWS, index: number, name: string): void {
    const to = action === "forward" ? index - 1 : index + 1;
    if (action !== "remove" && !vehicles[to]) return;
    scope.forget(id);
    if (action === "remove") onRemove(index);
    else onMove(index, to);
    const row = action === "remove" ? Math.min(index, vehicles.length - 2) : to;
    focusSoon(row < 0 ? id : `${joined(id, row)}-${action}`);
    scope.announce(
      action === "remove" ? t("removed", { name }) : t("moved", { place: to + 1, count: vehicles.length }),
    );
  }

  return (
    <div className="space-y-2">
      <h3 id={id} data-subject={subject} tabIndex={-1} className="font-semibold">
        {t(list)}
      </h3>
      {complaint && <p className="text-xs font-semibold text-fail">{complaint}</p>}
      <ol className="empty:hidden">
        {vehicles.map((vehicle, index) => {
          const name = nameOf(vehicle, index);
          return (
            <li
              key={index}
              className={`break-inside-avoid border-t border-rule py-1.5 ${list === "wagons" ? AS_TABLE : ""}`}
            >
              <div
                role="group"
                aria-label={name}
                className="grid grid-cols-[1fr_auto] gap-x-2 lg:grid-cols-[6.5rem_1fr_auto]"
              >
                <p
                  className={`self-center font-medium lg:self-start ${list === "wagons" && index > 0 ? "lg:pt-2" : "lg:pt-7"}`}
                >
                  {name}
                </p>
                <div className={`col-span-2 row-start-2 lg:col-span-1 lg:row-start-auto ${ROW_GRID}`}>
                  <Within field={joined(list, index)} name={name}>
                    {fields(vehicle, index)}
                  </Within>
                </div>
                <div className={`flex print:hidden ${list === "wagons" && index > 0 ? "" : "lg:pt-5"}`}>
                  {(["forward", "back", "remove"] as const).map((action) => (
                    <button
                      key={action}
                      id={`${joined(id, index)}-${action}`}
                      type="button"
                      title={t(action, { name })}
                      aria-label={t(action, { name })}
                      aria-disabled={action !== "remove" && !vehicles[action === "forward" ? index - 1 : index + 1]}
                      className="grid h-9 w-8 cursor-pointer place-items-center rounded text-muted hover:bg-rule aria-disabled:cursor-default aria-disabled:opacity-30"
                      onClick={() => act(action, index, name)}
                    >
                      <svg aria-hidden viewBox="0 0 12 12" className="size-3">
                        <path d={ARROWS[action]} fill="none" stroke="currentColor" strokeWidth={1.6} />
                      </svg>
                    </button>
                  ))}
                </div>
              </div>
            </li>
          );
        })}
      </ol>
      <div className="flex flex-wrap items-start gap-2 print:hidden">{children}</div>
    </div>
  );
}
