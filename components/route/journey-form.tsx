import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { TrainChoice } from "@/components/train/train-choice";
import { RemoveButton } from "@/components/train/train-controls";
import type { Stop } from "@/lib/retrieval/routes/journey";
import { rerouted, stopAt, type Editing } from "./journey-edits";
import { PastedList } from "./pasted-list";

/** More via points than these are folded away, so that the answer stays in view. */
const VIAS_SHOWN = 3;

interface StopRowProps {
  readonly sign: string;
  readonly label: string;
  readonly stop: Stop | null;
  readonly onChoose: (stop: Stop) => void;
  readonly autoFocus?: boolean;
  readonly children?: ReactNode;
}

function StopRow({ sign, label, stop, onChoose, autoFocus, children }: StopRowProps): ReactNode {
  const t = useTranslations("route.journey");
  return (
    <div className="flex items-center gap-2">
      <span
        aria-hidden
        className="grid size-6 shrink-0 place-items-center rounded-full bg-ink text-xs font-bold text-white"
      >
        {sign}
      </span>
      <div className="min-w-0 flex-1">
        <PlaceSearch
          label={label}
          hideLabel
          autoFocus={autoFocus}
          placeholder={t("placeholder", { label })}
          chosen={stop?.name}
          onChoose={(place) => onChoose(stopAt(place))}
        />
      </div>
      {children}
    </div>
  );
}

/** The common case: from, to and the train. */
export function JourneyForm({ journey, onChange }: Editing): ReactNode {
  const t = useTranslations("route.journey");
  const { from, to, via, train, trainText, changes } = journey;
  const [addingVia, setAddingVia] = useState(false);
  const [pasting, setPasting] = useState(false);
  const reroute = (edit: Parameters<typeof rerouted>[1]): void => onChange(rerouted(journey, edit));

  function changeVia(index: number, ...stops: Stop[]): void {
    if (index === via.length) setAddingVia(false);
    if (index < via.length || stops.length > 0) reroute({ via: via.toSpliced(index, 1, ...stops) });
  }

  function viaRow(stop: Stop | null, index: number): ReactNode {
    const label = t("via", { number: index + 1 });
    return (
      <StopRow
        key={index}
        sign={String(index + 1)}
        {...{ label, stop }}
        autoFocus={!stop}
        onChoose={(next) => changeVia(index, next)}
      >
        <RemoveButton name={label} onClick={() => changeVia(index)} />
      </StopRow>
    );
  }

  function takeList([first, ...others]: readonly Stop[]): void {
    setPasting(false);
    reroute({ from: first ?? null, via: others.slice(0, -1), to: others.at(-1) ?? null });
  }

  return (
    <div className="space-y-2">
      <StopRow sign="A" label={t("from")} stop={from} onChoose={(stop) => reroute({ from: stop })} />
      {via.length > VIAS_SHOWN ? (
        <details>
          <summary className="py-1 pl-8 text-accent">{t("vias", { count: via.length })}</summary>
          <div className="space-y-2 pt-1">{via.map(viaRow)}</div>
        </details>
      ) : (
        via.map(viaRow)
      )}
      {addingVia && viaRow(null, via.length)}
      <StopRow sign="B" label={t("to")} stop={to} onChoose={(stop) => reroute({ to: stop })} />
      <div className="flex flex-wrap gap-x-4 pl-8 text-xs *:cursor-pointer *:py-1">
        <button className="link" onClick={() => setAddingVia(true)}>
          {t("addVia")}
        </button>
        <button className="link" aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
          {t("paste")}
        </button>
        {/* Turned round, each locomotive would stand on the other's part of the route. */}
        {changes.length === 0 && (
          <button className="link" onClick={() => onChange({ from: to, to: from, via: via.toReversed() })}>
            {t("swap")}
          </button>
        )}
      </div>
      {pasting && <PastedList onTake={takeList} />}
      <TrainChoice
        label={t("train")}
        text={trainText}
        train={train}
        optional
        onChange={(text, next) => onChange({ trainText: text, train: next, changes: next ? changes : [] })}
      />
    </div>
  );
}
