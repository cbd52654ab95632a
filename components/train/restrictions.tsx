import { useId, useState, type ReactNode } from "react";
import { Fold } from "@/components/route/fold";
import { LONGEST_TEXT, type Restriction, type Values } from "@/lib/compatibility/vehicles/vehicle";
import { restrictionRow } from "@/lib/language/train-parts";
import { STATES } from "@/lib/network/states";
import { AnyValue } from "./any-value";
import { RemovableRows } from "./removable-rows";
import { OneOf } from "./train-controls";
import { usePhrases } from "./use-phrases";

function NewRestriction({ onAdd }: { readonly onAdd: (restriction: Restriction) => void }): ReactNode {
  const [say, id] = [usePhrases(), useId()];
  const [state, setState] = useState<string>();
  const [values, setValues] = useState<Values>();
  const [text, setText] = useState<string>();
  const { t } = say;
  return (
    <div className="space-y-2">
      <div className="grid gap-2 text-xs sm:grid-cols-2">
        <div>
          <label htmlFor={id}>{t("restrictions.state")}</label>
          <OneOf
            id={id}
            options={STATES.toSorted((a, b) => say.local.collator.compare(say.state(a), say.state(b)))}
            nameOf={(code) => say.state(code)}
            blank={t("restrictions.chooseState")}
            value={state}
            onChange={setState}
          />
        </div>
        <label>
          {t("restrictions.text")}
          <textarea
            className="field block py-1.5"
            maxLength={LONGEST_TEXT}
            onChange={({ target }) => setText(target.value.trim() || undefined)}
          />
        </label>
      </div>
      <AnyValue onChange={setValues} />
      <button
        type="button"
        className="button disabled:cursor-default disabled:opacity-40"
        disabled={!state || !(values ?? text)}
        onClick={() => state && onAdd({ state, values, text })}
      >
        {t("restrictions.add")}
      </button>
    </div>
  );
}

interface Props {
  readonly restrictions: readonly Restriction[];
  readonly onChange: (restrictions: Restriction[]) => void;
}

export function Restrictions({ restrictions, onChange }: Props): ReactNode {
  const say = usePhrases();
  return (
    <Fold title={say.t("restrictions.title")} aside={String(restrictions.length)}>
      <p className="text-xs text-muted">{say.t("restrictions.introduction")}</p>
      <RemovableRows
        rows={restrictions.map((restriction) => restrictionRow(say, restriction))}
        onRemove={(index) => onChange(restrictions.toSpliced(index, 1))}
      />
      <NewRestriction key={restrictions.length} onAdd={(added) => onChange([...restrictions, added])} />
    </Fold>
  );
}
