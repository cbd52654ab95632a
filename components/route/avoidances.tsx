import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { RemoveButton } from "@/components/train/train-controls";
import { useConventions } from "@/components/ui/conventions";
import type { Journey } from "@/lib/retrieval/routes/journey";
import { joined, stopAt, stretchesOf, without, type Edit, type Editing } from "./journey-edits";

/** The names of the register's states, by their codes. */
export type StateNames = Readonly<Record<string, string>>;

/** Each thing that is avoided, with the edit that allows it again. */
export function useAvoided(journey: Journey, states: StateNames): { name: string; undo: Edit }[] {
  const t = useTranslations("route");
  const { avoidedStates, avoidedPoints, avoidedSections } = journey;
  return [
    ...avoidedStates.map((state) => ({
      name: states[state] ?? state,
      undo: { avoidedStates: avoidedStates.filter((other) => other !== state) },
    })),
    ...avoidedPoints.map((point) => ({ name: point.name, undo: { avoidedPoints: without(avoidedPoints, [point]) } })),
    ...stretchesOf(avoidedSections).map(({ from, to, sections }) => ({
      name: t("between", { from: from.name, to: to.name }),
      undo: { avoidedSections: without(avoidedSections, sections) },
    })),
  ];
}

export function Avoidances({ journey, states, onChange }: Editing & { readonly states: StateNames }): ReactNode {
  const local = useConventions();
  const t = useTranslations("planning.avoid");
  const avoided = useAvoided(journey, states);
  const { avoidedPoints, avoidedStates } = journey;
  return (
    <div className="space-y-2">
      {avoided.length > 0 && (
        <ul className="flex flex-wrap gap-1.5">
          {avoided.map(({ name, undo }, index) => (
            <li key={index} className="flex items-center rounded border border-rule pl-2 wrap-anywhere">
              {name}
              <RemoveButton name={name} onClick={() => onChange(undo)} />
            </li>
          ))}
        </ul>
      )}
      <div className="grid grid-cols-2 gap-2">
        <PlaceSearch
          label={t("point")}
          hideLabel
          placeholder={t("point")}
          onChoose={(place) => onChange({ avoidedPoints: joined(avoidedPoints, [stopAt(place)]) })}
        />
        <select
          aria-label={t("state")}
          className="field"
          value=""
          onChange={({ target }) => onChange({ avoidedStates: [...avoidedStates, target.value] })}
        >
          <option value="">{t("state")}</option>
          {Object.entries(states)
            .filter(([state]) => !avoidedStates.includes(state))
            .sort(([, a], [, b]) => local.collator.compare(a, b))
            .map(([state, name]) => (
              <option key={state} value={state}>
                {name}
              </option>
            ))}
        </select>
      </div>
      <p className="text-xs text-muted">{t("sections")}</p>
    </div>
  );
}
