import { useTranslations } from "next-intl";
import { useState, type ComponentProps, type ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import type { CodeList } from "@/lib/composition/codes";
import { codePhrase } from "@/lib/language/composition-phrases";
import { figureIn, figureText, WHOLE, type Measure } from "@/lib/operations/composer/figures";
import { useControl, type Control } from "./form-scope";

export const CONTROL = "field aria-invalid:border-2 aria-invalid:border-fail disabled:bg-wash";

export interface Labelling {
  /** Within the scope. */
  readonly field: string;
  readonly label: string;
  readonly hint?: ReactNode;
  readonly className?: string;
}

type Props<Value> = Labelling & { readonly value: Value; readonly onChange: (value: Value) => void };

export function Labelled(props: Labelling & { readonly children: (control: Control) => ReactNode }): ReactNode {
  const [control, complaint] = useControl(props.field, props.label);
  return (
    <div className={`min-w-0 ${props.className ?? ""}`}>
      <label
        id={`${control.id}-label`}
        htmlFor={control.id}
        className={`mb-1 block font-medium hyphens-auto ${control["aria-required"] ? "after:ml-0.5 after:text-accent after:content-['*'/'']" : ""}`}
      >
        {props.label}
      </label>
      {props.children(control)}
      <div id={control["aria-describedby"]} className="text-xs wrap-anywhere *:mt-1">
        {complaint && <p className="font-semibold text-fail">{complaint}</p>}
        {props.hint && <p className="text-muted">{props.hint}</p>}
      </div>
    </div>
  );
}

type Input = Pick<ComponentProps<"input">, "type" | "inputMode" | "list" | "disabled" | "onBlur">;

export function TextField({ field, label, hint, className, onChange, ...input }: Props<string> & Input): ReactNode {
  return (
    <Labelled field={field} label={label} hint={hint} className={className}>
      {(control) => (
        <input
          {...control}
          {...input}
          className={CONTROL}
          autoComplete="off"
          spellCheck={false}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Labelled>
  );
}

/** Shows what was typed for as long as that is what the figure came from. */
export function FigureField(props: Props<number | undefined> & { readonly measure?: Measure }): ReactNode {
  const { value, measure = WHOLE, onChange, ...labelling } = props;
  const local = useConventions();
  const [typed, setTyped] = useState("");
  return (
    <TextField
      {...labelling}
      inputMode={measure.decimals > 0 ? "decimal" : "numeric"}
      value={Object.is(figureIn(typed, measure), value) ? typed : local.decimals(figureText(value, measure))}
      onChange={(text) => {
        setTyped(text);
        onChange(figureIn(text, measure));
      }}
    />
  );
}

interface Choices<Value> {
  readonly options: readonly (readonly [value: Value, label: string])[];
  /** Without the choice of stating nothing. */
  readonly always?: boolean;
  readonly disabled?: boolean;
}

export function ChoiceField<Value extends string | boolean>(
  props: Props<Value | undefined> & Choices<Value>,
): ReactNode {
  const { value, options, always, disabled, onChange, ...labelling } = props;
  const t = useTranslations("composer.fields");
  return (
    <Labelled {...labelling}>
      {(control) => (
        <select
          {...control}
          className={CONTROL}
          disabled={disabled}
          value={String(value ?? "")}
          onChange={({ currentTarget }) => onChange(options.find(([one]) => String(one) === currentTarget.value)?.[0])}
        >
          {!always && <option value="">{t("notStated")}</option>}
          {options.map(([one, label]) => (
            <option key={String(one)} value={String(one)}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}

/** "Not stated" is never sent as "no". */
export function FlagField(props: Props<boolean | undefined>): ReactNode {
  const t = useTranslations("composer.fields");
  return <ChoiceField {...props} options={[false, true].map((flag) => [flag, t(flag ? "yes" : "no")] as const)} />;
}

/** Gives codes their labels. */
export function useCodeOptions(): <Code extends string>(list: CodeList, codes: readonly Code[]) => [Code, string][] {
  const t = useTranslations();
  return (list, codes) => codes.map((code) => [code, codePhrase(t, list, code)]);
}
