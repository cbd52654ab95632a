"use client";

import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import type { ComposedTrain } from "@/lib/compatibility/composed-train";
import { EXAMPLE_IDS, EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { useWanted } from "./edit-train";
import { LazyDialog } from "./lazy-dialog";
import { useFleet } from "./use-fleet";

const OWN = "own";

interface Props {
  readonly label: string;
  /** The train as an address holds it. */
  readonly text: string | undefined;
  readonly train: ComposedTrain | null;
  readonly onChange: (text: string | undefined, train: ComposedTrain | null) => void;
  /** No train is a choice too. */
  readonly optional?: boolean;
}

/** An example, a train of the user's fleet, or one that the user describes. */
export function TrainChoice({ label, text, train, onChange, optional = false }: Props): ReactNode {
  const [t, id, wanted] = [useTranslations("train"), useId(), useWanted(train)];
  const [{ items: fleet }, readFleet] = useFleet();
  const [editing, setEditing] = useState(false);

  const examples = EXAMPLE_IDS.map((example) => ({
    id: example,
    name: t("choice.example", { name: t(`examples.${example}`) }),
    trainText: example,
    train: EXAMPLE_TRAINS[example],
  }));
  const groups = [
    { title: t("choice.trains"), choices: fleet.filter(({ kind }) => kind === "train") },
    { title: t("choice.vehicles"), choices: fleet.filter(({ kind }) => kind === "vehicle") },
    { title: t("choice.examples"), choices: examples },
  ].filter(({ choices }) => choices.length > 0);
  const offered = [...fleet, ...examples];
  const chosen = offered.find(({ trainText }) => trainText === text);

  function choose(choice: string): void {
    const next = offered.find((candidate) => candidate.id === choice);
    onChange(next?.trainText, next?.train ?? null);
  }

  function close(): void {
    setEditing(false);
    readFleet();
  }

  return (
    <div className="flex items-center gap-2">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <select
        id={id}
        className="field min-w-0 flex-1"
        value={chosen?.id ?? (text ? OWN : "")}
        onChange={({ target }) => choose(target.value)}
      >
        {(optional || !text) && <option value="">{t(optional ? "choice.noTrain" : "choice.choose")}</option>}
        {text && !chosen && <option value={OWN}>{train?.name || train?.vehicles?.[0]?.name || t("choice.own")}</option>}
        {groups.map(({ title, choices }) => (
          <optgroup key={title} label={title}>
            {choices.map((choice) => (
              <option key={choice.id} value={choice.id}>
                {choice.name}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <button
        type="button"
        className="button"
        aria-label={t(text ? "choice.editTrain" : "choice.describeTrain")}
        onClick={() => setEditing(true)}
      >
        {t(text ? "choice.edit" : "choice.describe")}
      </button>
      {editing && <LazyDialog train={train ?? {}} wanted={wanted} onSave={onChange} onClose={close} />}
    </div>
  );
}
