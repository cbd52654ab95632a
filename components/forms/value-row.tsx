import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { hasSets } from "@/lib/editing/answers";
import { controlOf } from "@/lib/editing/controls";
import type { Field } from "@/lib/editing/fields";
import { isChain, shownIn, unitOf, withTyped, type Row } from "@/lib/editing/rows";
import type { SketchPoint } from "@/lib/retrieval/editing/sketch";
import { PartInput, type Wiring } from "./part-input";

export interface Surroundings {
  readonly miles: boolean;
  readonly points: readonly SketchPoint[];
}

interface Props extends Surroundings {
  readonly field: Field;
  readonly row: Row;
  readonly position: number;
  /** The systems to choose from. None where there is no choice. */
  readonly systems: readonly string[];
  readonly wiring: Wiring;
  readonly onChange: (row: Row) => void;
  readonly onRemove: (() => void) | null;
}

const CAPTION = "block text-xs text-muted";

export function ValueRow({
  field,
  row,
  position,
  systems,
  wiring,
  miles,
  points,
  onChange,
  onRemove,
}: Props): ReactNode {
  const [t, list] = [useTranslations("editing"), useId()];
  const { parameter, header, vocabulary } = field;
  const { parts } = controlOf(field);
  const name = wiring["aria-label"];
  const given = row.applicable === "Y";
  const answers =
    parameter.alwaysApplies && row.applicable !== "N" ? (["Y", "NYA"] as const) : (["Y", "N", "NYA"] as const);
  const isAnswerable = !header && vocabulary !== "own";
  const hasAnswers = isAnswerable && (position === 0 || !given || hasSets(field));

  return (
    <div className="flex flex-wrap items-end gap-2">
      {systems.length > 0 && (
        <label className="w-28">
          <span className={CAPTION}>{t("form.system")}</span>
          <input
            aria-label={t("form.partOf", { name, part: t("form.system") })}
            list={list}
            value={row.set ?? ""}
            placeholder={row.set === undefined ? t("form.allSystems") : undefined}
            onChange={({ target }) => onChange({ ...row, set: target.value || undefined, original: undefined })}
            className="field"
          />
          <datalist id={list}>
            {systems.map((system) => (
              <option key={system} value={system} />
            ))}
          </datalist>
        </label>
      )}
      {given &&
        parts.map((part, index) => {
          // A chain's first gradient begins where the track does.
          if ((part.onlyWith ?? row.parts[0]) !== row.parts[0] || (isChain(field) && position === 0 && index > 0))
            return null;
          const caption = part.name === "value" ? null : t(`part.${part.name}`);
          const label = caption ? t("form.partOf", { name, part: caption }) : name;
          return (
            <div key={part.name} className={part.type === "number" ? "w-34" : "min-w-0 flex-1 basis-36"}>
              {caption && <span className={CAPTION}>{caption}</span>}
              <div className="flex items-center gap-1.5">
                <PartInput
                  {...{ parameter, part, points }}
                  value={shownIn(row, index, part, miles)}
                  unit={unitOf(part, miles)}
                  wiring={{ ...wiring, id: index === 0 ? wiring.id : undefined, "aria-label": label }}
                  onChange={(text) => onChange(withTyped(row, index, part, text, miles))}
                />
              </div>
            </div>
          );
        })}
      {onRemove && (
        <button type="button" aria-label={t("form.removeRow", { name })} onClick={onRemove} className="button w-9 px-0">
          ×
        </button>
      )}
      {/* Keeps further rows in line with the first. */}
      {isAnswerable && !hasAnswers && <span className="ml-auto w-40 max-xl:hidden" />}
      {hasAnswers && (
        <select
          {...(!given && wiring)}
          aria-label={t("form.answer", { name })}
          value={row.applicable}
          onChange={({ target }) =>
            onChange({
              ...row,
              original: undefined,
              applicable: answers.find((answer) => answer === target.value) ?? "Y",
            })
          }
          className={`field ml-auto w-40 ${given ? "border-rule text-muted" : "bg-wash"}`}
        >
          {answers.map((answer) => (
            <option key={answer} value={answer}>
              {t(`form.applicable.${answer}`)}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
