import type { ReactNode } from "react";
import type { FieldProblem } from "@/lib/language/problem-words";
import { words } from "@/lib/language/words";
import { ORDER_TYPES } from "@/lib/operations/orders/forms";
import { orderName } from "@/lib/operations/orders/order-words";
import type { LogFilter } from "@/lib/operations/orders/requests";

interface Props {
  readonly filter: LogFilter;
  readonly organisations: readonly string[];
  readonly problems: readonly FieldProblem[];
}

function Labelled({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactNode {
  return (
    <label className="min-w-0 space-y-1 sm:w-44">
      <span className="block font-medium">{label}</span>
      {children}
    </label>
  );
}

export function LogFilterForm({ filter, organisations, problems }: Props): ReactNode {
  return (
    <form className="grid grid-cols-2 items-end gap-3 sm:flex sm:flex-wrap print:hidden">
      {organisations.length > 1 && (
        <Labelled label={words("orders.fields.organisation")}>
          <select name="organisation" defaultValue={filter.organisation} className="field">
            {organisations.map((code) => (
              <option key={code}>{code}</option>
            ))}
          </select>
        </Labelled>
      )}
      <Labelled label={words("orders.fields.trainNumber")}>
        <input type="search" name="trainNumber" defaultValue={filter.trainNumber} className="field" />
      </Labelled>
      <Labelled label={words("orders.fields.date")}>
        <input type="date" name="day" defaultValue={filter.day} className="field" />
      </Labelled>
      <Labelled label={words("orders.fields.type")}>
        <select name="type" defaultValue={filter.type} className="field">
          <option value="">{words("orders.log.anyType")}</option>
          {ORDER_TYPES.map((type) => (
            <option key={type} value={type}>
              {orderName(type)}
            </option>
          ))}
        </select>
      </Labelled>
      <Labelled label={words("orders.fields.status")}>
        <select name="open" defaultValue={filter.open} className="field">
          <option value="">{words("orders.log.anyStatus")}</option>
          <option value="true">{words("orders.log.open.true")}</option>
          <option value="false">{words("orders.log.open.false")}</option>
        </select>
      </Labelled>
      <button className="button">{words("orders.log.show")}</button>
      {problems.map(({ field, message }) => (
        <p key={field} role="alert" className="col-span-full w-full font-medium text-fail">
          {message}
        </p>
      ))}
    </form>
  );
}
