import { useFormatter, useMessages, useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { LazyDialog } from "@/components/train/lazy-dialog";
import { TrainChoice } from "@/components/train/train-choice";
import type { ComposedTrain } from "@/lib/compatibility/composed-train";
import type { Stop } from "@/lib/retrieval/routes/journey";
import { has, joined, pointsOf, stopAt, toggled, type Editing } from "./journey-edits";

const MOST_NAMED = 10;

/** It shows, too, where an edit of the first train has not been made to the later one. */
function Differences({ before, after }: Record<"before" | "after", ComposedTrain | null>): ReactNode {
  const [t, format] = [useTranslations("planning.marks"), useFormatter()];
  const labels: Readonly<Record<string, string>> = { ...useMessages().train.field, vehicles: t("vehicles") };
  const [one, other]: Readonly<Record<string, unknown>>[] = [before ?? {}, after ?? {}];
  const fields = Object.keys({ ...one, ...other }).filter(
    (key) => JSON.stringify(one?.[key]) !== JSON.stringify(other?.[key]),
  );
  const named = format.list(
    fields.map((field) => labels[field] ?? field),
    { type: "unit" },
  );
  return (
    <p className="mt-1 text-xs text-muted">
      {fields.length > 0
        ? t(fields.length > MOST_NAMED ? "differsWidely" : "differs", { fields: named, count: fields.length })
        : t("same")}
    </p>
  );
}

interface Props extends Editing {
  /** The ids of the route's points in running order, where there is a route. */
  readonly order: readonly string[];
}

/** What the train does at its points: stop for passengers, stand in a siding, or take another locomotive. */
export function PointMarks({ journey, order, onChange }: Props): ReactNode {
  const t = useTranslations("planning.marks");
  const { from, to, train, stops, stabling, stopsEverywhere, changes } = journey;
  const [added, setAdded] = useState<readonly Stop[]>([]);
  const [changingAt, setChangingAt] = useState<Stop | null>(null);

  const placeOf = ({ id }: Stop): number => (order.includes(id) ? order.indexOf(id) : order.length);
  const points = joined(pointsOf(journey), added).sort((a, b) => placeOf(a) - placeOf(b));
  const otherChanges = (at: Stop): typeof changes => changes.filter((change) => change.at.id !== at.id);
  const inOrder = changes.toSorted((a, b) => placeOf(a.at) - placeOf(b.at));
  const trainBefore = (at: Stop): ComposedTrain | null =>
    inOrder.findLast((change) => placeOf(change.at) < placeOf(at))?.train ?? train;

  function setChange(at: Stop, trainText: string | undefined, next: ComposedTrain | null): void {
    onChange({ changes: [...otherChanges(at), ...(trainText ? [{ at, trainText, train: next }] : [])] });
  }

  function box(kind: "stop" | "stabling" | "change", point: Stop, checked: boolean, toggle: () => void): ReactNode {
    return (
      <label className="grid h-7 cursor-pointer place-items-center">
        <input type="checkbox" aria-label={t(`${kind}At`, { name: point.name })} checked={checked} onChange={toggle} />
      </label>
    );
  }

  return (
    <div className="space-y-2">
      {points.length > 0 && (
        <table className="w-full">
          <thead className="text-xs text-muted">
            <tr className="*:font-medium">
              <th scope="col" className="text-left">
                {t("point")}
              </th>
              {(["stop", "stabling", "change"] as const).map((kind) => (
                <th key={kind} scope="col" className="w-18 px-1">
                  {t(kind)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {points.map((point) => {
              const changed = otherChanges(point).length < changes.length;
              const mayChange = train && point.id !== from?.id && point.id !== to?.id;
              return (
                <tr key={point.id} className="border-t border-rule">
                  <th scope="row" className="text-left font-normal wrap-anywhere">
                    {point.name}
                  </th>
                  <td>{box("stop", point, has(stops, point), () => onChange({ stops: toggled(stops, point) }))}</td>
                  <td>
                    {box("stabling", point, has(stabling, point), () =>
                      onChange({ stabling: toggled(stabling, point) }),
                    )}
                  </td>
                  <td>
                    {(changed || mayChange) &&
                      box("change", point, changed, () =>
                        changed ? setChange(point, undefined, null) : setChangingAt(point),
                      )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      <PlaceSearch
        label={t("another")}
        hideLabel
        placeholder={t("another")}
        onChoose={(place) => setAdded([...added, stopAt(place)])}
      />
      <label className="flex items-center gap-2 py-1">
        <input
          type="checkbox"
          checked={stopsEverywhere}
          onChange={() => onChange({ stopsEverywhere: !stopsEverywhere })}
        />
        {t("everywhere")}
      </label>
      {inOrder.map(({ at, train: after, trainText }) => (
        <div key={at.id}>
          <TrainChoice
            label={t("trainFrom", { name: at.name })}
            text={trainText}
            train={after}
            onChange={(text, next) => setChange(at, text, next)}
          />
          <Differences before={trainBefore(at)} after={after} />
        </div>
      ))}
      {changingAt && (
        <LazyDialog
          train={trainBefore(changingAt) ?? {}}
          field="energySystems"
          onSave={(text, next) => setChange(changingAt, text, next)}
          onClose={() => setChangingAt(null)}
        />
      )}
    </div>
  );
}
