import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { INSTRUCTIONS, type Box } from "@/lib/operations/orders/forms";
import { EntryFields, type Offer } from "./entry-fields";
import { FieldGroup } from "./field-group";
import { boxField, tickField } from "./order-request";

interface Props {
  readonly box: Box;
  readonly number: number;
  readonly offer: Offer;
}

export function InstructionBox({ box, number, offer }: Props): ReactNode {
  const t = useTranslations("orders");
  const [ticked, setTicked] = useState(box.always ?? false);
  const isBare = INSTRUCTIONS[box.instruction] === "tick";
  const tick = (
    <label className="flex items-start gap-2.5 font-medium">
      <input
        type="checkbox"
        name={tickField(box)}
        checked={ticked}
        disabled={box.always}
        autoComplete="off"
        onChange={(event) => setTicked(event.currentTarget.checked)}
        className="size-5 shrink-0 accent-accent"
      />
      <span>
        {t("form.box", { number, label: t(`instructions.${box.instruction}`) })}
        {box.always && <small className="block text-xs font-normal text-muted">{t("form.always")}</small>}
      </span>
    </label>
  );
  return (
    <div className="border-t border-rule pt-3 pb-1">
      {/* A refusal of the box shows beside its inputs, where it has any. */}
      <FieldGroup name={isBare ? boxField(box) : tickField(box)} legend={tick}>
        {/* Hidden rather than removed, so that a slip of the hand loses nothing. */}
        {!isBare && (
          <fieldset hidden={!ticked} disabled={!ticked} className="min-w-0 space-y-3 pb-1 sm:pl-7.5">
            <EntryFields box={box} number={number} offer={offer} />
          </fieldset>
        )}
      </FieldGroup>
    </div>
  );
}
