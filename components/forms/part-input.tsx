import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Parameter } from "@/lib/catalogue/catalogue";
import type { Part } from "@/lib/editing/controls";
import { offeredPhrase } from "@/lib/language/editing-phrases";
import type { SketchPoint } from "@/lib/retrieval/editing/sketch";
import { PointInput } from "./point-input";
import { useSpeech } from "./use-speech";

export interface Wiring {
  readonly id?: string;
  readonly "aria-label": string;
  readonly "aria-describedby": string;
  readonly "aria-invalid": boolean;
}

interface Props {
  readonly parameter: Parameter;
  readonly part: Part;
  readonly value: string;
  readonly unit: string | undefined;
  readonly points: readonly SketchPoint[];
  readonly wiring: Wiring;
  readonly onChange: (text: string) => void;
}

const LOOK = "field min-w-0 aria-invalid:border-2 aria-invalid:border-fail";

export function PartInput({ parameter, part, value, unit, points, wiring, onChange }: Props): ReactNode {
  const say = useSpeech();
  const t = useTranslations("editing.form");
  const { type, options } = part;
  const common = {
    ...wiring,
    value,
    className: LOOK,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  if (options)
    return (
      <select {...common}>
        <option value="">{t("choose")}</option>
        {value && !options.some((option) => option.value === value) && (
          <option value={value}>{t("unusable", { value })}</option>
        )}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {offeredPhrase(say, parameter, option)}
          </option>
        ))}
      </select>
    );
  if (type === "point") return <PointInput {...common} points={points} />;
  // A number is typed as text: the browser's own input would swallow a decimal comma.
  return (
    <>
      <input
        {...common}
        type={type === "number" ? "text" : type}
        autoComplete="off"
        placeholder={type === "url" ? "https://" : undefined}
      />
      {unit && <span className="shrink-0 text-muted">{say.local.term(unit)}</span>}
    </>
  );
}
