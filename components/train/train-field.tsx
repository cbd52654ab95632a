import type { ReactNode } from "react";
import { trainSchema, type TrainField } from "@/lib/compatibility/train";
import { kindOf } from "@/lib/compatibility/vehicles/field-kinds";
import type { Values } from "@/lib/compatibility/vehicles/vehicle";
import { fittingOf, type Fitting } from "@/lib/language/train-phrases";
import { HeightRange, Profile } from "./compound-controls";
import { ManyOf } from "./many-of";
import { PantographList } from "./pantograph-list";
import { Amount, OneOf } from "./train-controls";
import { usePhrases } from "./use-phrases";

interface ControlProps {
  readonly id: string;
  readonly field: TrainField;
  readonly values: Values;
  readonly onChange: (value: unknown) => void;
}

const FITTINGS: readonly Fitting[] = ["notFitted", "fittedOff", "fittedAlways", "fitted"];

const equipmentOf = (fitting: Fitting, off: string): object => ({
  fitted: fitting !== "notFitted",
  ...((fitting === "fittedOff" || fitting === "fittedAlways") && { [off]: fitting === "fittedOff" }),
});

const sizeIn = (text: string): number | undefined => (/^[1-9]\d{1,3}$/.test(text.trim()) ? Number(text) : undefined);

function Control({ id, field, values, onChange }: ControlProps): ReactNode {
  const [say, kind, value] = [usePhrases(), kindOf(field), values[field]];
  const common = { id, hint: `${id}-hint`, onChange };
  const nameOf = (option: string | number | boolean): string => say.option(field, option);
  const allows = (amount: number): boolean => trainSchema.shape[field].safeParse(amount).success;

  switch (kind.kind) {
    case "yes-no":
    case "one-of": {
      const chosen = typeof value === "object" ? undefined : value;
      const options = kind.kind === "one-of" ? kind.options : [true, false];
      return <OneOf<string | number | boolean> {...common} {...{ options, nameOf }} value={chosen} />;
    }
    case "number": {
      const amount = typeof value === "number" ? value : undefined;
      return (
        <Amount {...common} value={amount} unit={kind.unit} min={allows(0) ? 0 : undefined} whole={!allows(0.5)} />
      );
    }
    case "many-of":
    case "sizes": {
      const list = Array.isArray(value) ? value.filter((item) => typeof item !== "object") : undefined;
      const options =
        field === "areaOfUse"
          ? kind.options.toSorted((a, b) => say.local.collator.compare(nameOf(a), nameOf(b)))
          : kind.options;
      const optionIn = kind.kind === "sizes" ? sizeIn : undefined;
      const label = say.t(`field.${field}`);
      return <ManyOf<string | number> {...common} {...{ label, options, nameOf, optionIn }} value={list} />;
    }
    case "equipment":
      return (
        <OneOf
          {...common}
          options={FITTINGS}
          nameOf={(fitting) => say.t(`value.${fitting}`)}
          value={typeof value === "object" && "fitted" in value ? fittingOf(value) : undefined}
          onChange={(fitting) => onChange(fitting && equipmentOf(fitting, kind.off))}
        />
      );
    case "profile":
      return <Profile {...common} letter={kind.letter} value={typeof value === "string" ? value : undefined} />;
    case "range":
      return <HeightRange {...common} value={values.pantographRange} />;
    case "pantographs":
      return <PantographList {...common} value={values.pantographs} />;
  }
}

interface Props extends ControlProps {
  /** What is at stake, beside the label. */
  readonly badge?: string;
  /** In place of the field's own hint. */
  readonly hint?: ReactNode;
  readonly note?: string;
}

export function FieldInput({ badge, hint, note, ...control }: Props): ReactNode {
  const { t } = usePhrases();
  const { id, field } = control;
  const { kind } = kindOf(field);
  const label = t(`field.${field}`);
  return (
    <div className={kind === "pantographs" ? "min-w-0 sm:col-span-2" : "min-w-0"}>
      <div className="flex items-baseline justify-between gap-2 font-medium">
        {/* A list to tick says its own name. */}
        {kind === "many-of" || kind === "sizes" ? (
          <span aria-hidden>{label}</span>
        ) : (
          <label htmlFor={id}>{label}</label>
        )}
        {badge && (
          <span className="rounded bg-unknown-wash px-1.5 text-xs whitespace-nowrap text-unknown tabular-nums">
            {badge}
          </span>
        )}
      </div>
      <div id={`${id}-hint`} className="mb-1 text-xs text-muted">
        {hint ?? t(`hint.${field}`)}
      </div>
      <Control {...control} />
      {note && <p className="mt-1 text-xs text-accent">{note}</p>}
    </div>
  );
}
