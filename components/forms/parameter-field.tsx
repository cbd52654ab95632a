import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { hasSets, table1FormatOf } from "@/lib/editing/answers";
import type { Field } from "@/lib/editing/fields";
import { EMPTY_ROW, takesRows, type Row } from "@/lib/editing/rows";
import { advicePhrase, fieldPhrase } from "@/lib/language/editing-phrases";
import type { Obligation } from "@/lib/validation/obligations";
import { inputId } from "./addresses";
import { useSpeech } from "./use-speech";
import { ValueRow, type Surroundings } from "./value-row";

interface Props extends Surroundings {
  readonly field: Field;
  readonly rows: readonly Row[];
  /** The names of the element's systems of this field's kind. */
  readonly systems?: readonly string[];
  readonly obligation?: Obligation;
  readonly changed?: boolean;
  readonly places?: number;
  readonly error?: string;
  readonly onChange: (rows: readonly Row[]) => void;
}

/** A further value of a system's parameter belongs to the next system, or begins a new one. */
function withAnother(field: Field, rows: readonly Row[], systems: readonly string[]): Row[] {
  if (!hasSets(field)) return [...rows, EMPTY_ROW];
  const group = field.parameter.xml?.set ?? "";
  const named = rows.map((row) => (row.set === undefined ? { ...row, set: systems[0] ?? group } : row));
  const free = systems.find((system) => !named.some(({ set }) => set === system));
  return [...named, { ...EMPTY_ROW, set: free ?? `${group} ${Math.max(named.length, systems.length) + 1}` }];
}

export function ParameterField({
  field,
  rows,
  systems = [],
  obligation,
  changed,
  places = 0,
  error,
  onChange,
  ...surroundings
}: Props): ReactNode {
  const say = useSpeech();
  const t = useTranslations("editing");
  const { table1, xml } = field.parameter;
  const [id, name] = [inputId(`values.${field.id}`), fieldPhrase(say, field)];
  const needsAdvice =
    ["declaration", "op-code"].includes(table1FormatOf(field)?.kind ?? "") && rows[0]?.applicable === "Y";
  const hint = places > 0 ? t("form.places", { count: places }) : needsAdvice && !error && advicePhrase(say, field);
  const hasChoice = hasSets(field) && (systems.length > 1 || rows.length > 1);
  const last = rows.at(-1);
  const isFilled = last !== undefined && (last.applicable === "Y" ? last.parts.some(Boolean) : hasSets(field));
  const changeRow = (position: number, row: Row): void =>
    onChange(!hasSets(field) && row.applicable !== "Y" ? [row] : rows.with(position, row));

  return (
    <div
      className={`grid gap-x-4 gap-y-1 border-l-4 py-2 pl-2 md:grid-cols-[2fr_3fr] ${error ? "border-l-fail" : changed ? "border-l-accent" : "border-l-transparent"}`}
    >
      <div>
        <label htmlFor={id} className="font-medium">
          {name}
        </label>
        <p id={`${id}-about`} className="flex flex-wrap gap-x-2 text-xs text-muted">
          <span className="empty:hidden">{table1?.number ?? (xml && t("form.xmlNumber", { number: xml.number }))}</span>
          {obligation && obligation !== "optional" && (
            <span className={obligation === "required" ? "font-semibold text-ink" : undefined}>
              {t(`form.obligation.${obligation}`)}
            </span>
          )}
          {changed && <span className="font-semibold text-accent">{t("form.changed")}</span>}
        </p>
      </div>
      <div className="min-w-0 space-y-1.5">
        <div id={`${id}-notes`} className="empty:hidden">
          {hint && <p className="text-xs text-muted">{hint}</p>}
          {error && (
            <p className="font-medium text-fail">
              <span className="sr-only">{t("errors.error")} </span>
              {error}
            </p>
          )}
        </div>
        {rows.map((row, position) => (
          <ValueRow
            key={position}
            {...{ field, row, position, ...surroundings }}
            systems={hasChoice ? systems : []}
            wiring={{
              id: position === 0 ? id : undefined,
              "aria-label": position === 0 ? name : t("form.nth", { name, position: position + 1 }),
              "aria-describedby": `${id}-about ${id}-notes`,
              "aria-invalid": error !== undefined,
            }}
            onChange={(changedRow) => changeRow(position, changedRow)}
            onRemove={rows.length > 1 ? () => onChange(rows.toSpliced(position, 1)) : null}
          />
        ))}
        {takesRows(field) && isFilled && (
          <button
            type="button"
            aria-label={t("form.anotherFor", { name })}
            onClick={() => onChange(withAnother(field, rows, systems))}
            className="link min-h-6 cursor-pointer text-xs"
          >
            {t("form.another")}
          </button>
        )}
      </div>
    </div>
  );
}
