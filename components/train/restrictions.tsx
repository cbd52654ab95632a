import { useId, useState, type ReactNode } from "react";
import { LONGEST_TEXT, type Restriction } from "@/lib/compatibility/vehicles/vehicle";
import { restrictionRows } from "@/lib/language/train-parts";
import { STATES } from "@/lib/network/states";
import { Part } from "./part";
import { OneOf, RemoveButton } from "./train-controls";
import { TrainRows } from "./train-facts";
import { usePhrases } from "./use-phrases";

interface Props {
  readonly restrictions: readonly Restriction[];
  readonly onChange: (restrictions: Restriction[]) => void;
}

export function Restrictions({ restrictions, onChange }: Props): ReactNode {
  const [say, id] = [usePhrases(), useId()];
  const [state, setState] = useState<string>();
  const [text, setText] = useState("");
  const { t } = say;

  function add(): void {
    if (state) onChange([...restrictions, { state, text: text.trim() }]);
    setText("");
  }

  return (
    <Part title={t("restrictions.title")} aside={String(restrictions.length)}>
      <p className="text-xs text-muted">{t("restrictions.introduction")}</p>
      {restrictionRows(say, { restrictions: [...restrictions] }).map((row, index) => (
        <div key={index} className="flex items-start gap-2 rounded bg-wash p-2">
          <div className="min-w-0 flex-1">
            <TrainRows rows={[row]} />
          </div>
          <RemoveButton name={row.label} onClick={() => onChange(restrictions.toSpliced(index, 1))} />
        </div>
      ))}
      <div className="grid items-end gap-2 text-xs sm:grid-cols-[1fr_2fr_auto]">
        <div>
          <label htmlFor={`${id}-state`}>{t("restrictions.state")}</label>
          <OneOf
            id={`${id}-state`}
            options={STATES.toSorted((a, b) => say.state(a).localeCompare(say.state(b)))}
            nameOf={(code) => say.state(code)}
            value={state}
            onChange={setState}
          />
        </div>
        <label>
          {t("restrictions.text")}
          <textarea className="field block py-1.5" maxLength={LONGEST_TEXT} value={text} onChange={({ target }) => setText(target.value)} />
        </label>
        <button type="button" className="button text-sm disabled:cursor-default disabled:opacity-40" disabled={!state || !text.trim()} onClick={add}>
          {t("restrictions.add")}
        </button>
      </div>
    </Part>
  );
}
