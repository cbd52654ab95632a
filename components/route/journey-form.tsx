import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { EXAMPLE_TRAINS, type ExampleTrainId } from "@/lib/compatibility/example-trains";
import type { Journey, Stop } from "@/lib/retrieval/routes/address";
import type { Place } from "@/lib/retrieval/places";
import type { Preference } from "@/lib/retrieval/routes/question";
import { RemoveButton } from "@/components/train/train-controls";

export const EXAMPLE_IDS = Object.keys(EXAMPLE_TRAINS).filter((id): id is ExampleTrainId => id in EXAMPLE_TRAINS);
const PREFERENCES: readonly Preference[] = ["no-failures", "fewest-unknowns", "shortest"];
const OWN = "own";

const stopAt = ({ id, name, latitude, longitude }: Place): Stop => ({ id, name, position: { latitude, longitude } });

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

interface Props {
  readonly journey: Journey;
  readonly onChange: (changes: Partial<Journey>) => void;
  readonly onEditTrain: () => void;
}

export function JourneyForm({ journey, onChange, onEditTrain }: Props): ReactNode {
  const t = useTranslations("route");
  const { from, to, via, prefer, train, trainText } = journey;
  const [addingVia, setAddingVia] = useState(false);
  const example = EXAMPLE_IDS.find((id) => id === trainText);
  const vias = addingVia ? [...via, null] : via;

  function changeVia(index: number, ...stops: Stop[]): void {
    if (index === via.length) setAddingVia(false);
    if (index < via.length || stops.length > 0) onChange({ via: via.toSpliced(index, 1, ...stops) });
  }

  function chooseTrain(choice: string): void {
    const id = EXAMPLE_IDS.find((candidate) => candidate === choice);
    onChange({ trainText: id, train: id ? EXAMPLE_TRAINS[id] : null });
  }

  return (
    <div className="space-y-2 print:hidden">
      <StopRow sign="A" label={t("journey.from")} stop={from} onChoose={(stop) => onChange({ from: stop })} />
      {vias.map((stop, index) => {
        const label = t("journey.via", { number: index + 1 });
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
      })}
      <StopRow sign="B" label={t("journey.to")} stop={to} onChoose={(stop) => onChange({ to: stop })} />
      <div className="flex gap-4 pl-8 text-xs *:cursor-pointer *:py-1">
        <button className="link" onClick={() => setAddingVia(true)}>
          {t("journey.addVia")}
        </button>
        <button className="link" onClick={() => onChange({ from: to, to: from, via: via.toReversed() })}>
          {t("journey.swap")}
        </button>
      </div>

      <div className="grid grid-cols-[auto_1fr_auto] items-center gap-2">
        <label htmlFor="train" className="font-medium">
          {t("journey.train")}
        </label>
        <select
          id="train"
          className="field min-w-0"
          value={example ?? (trainText ? OWN : "")}
          onChange={({ target }) => chooseTrain(target.value)}
        >
          <option value="">{t("journey.noTrain")}</option>
          {trainText && !example && <option value={OWN}>{train?.name || t("journey.ownTrain")}</option>}
          <optgroup label={t("journey.examples")}>
            {EXAMPLE_IDS.map((id) => (
              <option key={id} value={id}>
                {t("journey.example", { name: t(`examples.${id}`) })}
              </option>
            ))}
          </optgroup>
        </select>
        <button
          className="button"
          aria-label={t(trainText ? "journey.editTrain" : "journey.describeTrain")}
          onClick={onEditTrain}
        >
          {t(trainText ? "journey.edit" : "journey.describe")}
        </button>
        {trainText && (
          <>
            <label htmlFor="prefer" className="font-medium">
              {t("journey.prefer")}
            </label>
            <select
              id="prefer"
              className="field col-span-2"
              value={prefer}
              onChange={({ target }) => onChange({ prefer: PREFERENCES[target.selectedIndex] ?? prefer })}
            >
              {PREFERENCES.map((preference) => (
                <option key={preference} value={preference}>
                  {t(`preferences.${preference}`)}
                </option>
              ))}
            </select>
          </>
        )}
      </div>
    </div>
  );
}
