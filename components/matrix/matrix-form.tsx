"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useId, useState, useTransition, type ReactNode, type SubmitEvent } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { LazyDialog } from "@/components/train/lazy-dialog";
import { address } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import type { MatrixQuery } from "@/lib/retrieval/matrix/address";
import type { Place } from "@/lib/retrieval/places";

/** A train that can be ticked, with the field and the value that name it in the address. */
export interface OfferedTrain {
  readonly field: "fleet" | "train";
  readonly value: string;
  readonly name: string;
}

/** Node refuses a request whose address and headers together pass 16 kB. */
const LONGEST_ADDRESS = 7500;

/** The id says which point is meant. The name is for the reader, and loses the signs that part a line. */
const entryFor = ({ name, id }: Place): string => `${name.replaceAll(/[;>→]/g, " ")} (${id})`;

function RouteAdder({ onAdd }: { readonly onAdd: (line: string) => void }): ReactNode {
  const t = useTranslations("reach.matrix.form");
  const [from, setFrom] = useState<Place | null>(null);
  const [to, setTo] = useState<Place | null>(null);

  function take(start: Place | null, end: Place | null): void {
    if (start && end) onAdd(`${entryFor(start)} > ${entryFor(end)}`);
    setFrom(start);
    setTo(start ? null : end);
  }

  return (
    <fieldset className="grid gap-2 sm:grid-cols-2">
      <legend className="mb-1 text-muted">{t("add")}</legend>
      <PlaceSearch label={t("from")} chosen={from?.name} onChoose={(place) => take(place, to)} />
      <PlaceSearch label={t("to")} chosen={to?.name} onChoose={(place) => take(from, place)} />
    </fieldset>
  );
}

interface Props {
  readonly query: MatrixQuery;
  readonly offered: readonly OfferedTrain[];
  readonly preferences: readonly { readonly value: string; readonly name: string }[];
}

export function MatrixForm({ query, offered, preferences }: Props): ReactNode {
  const [t, id, router, asOf] = [useTranslations("reach.matrix.form"), useId(), useRouter(), useCited()];
  const [trains, setTrains] = useState(offered);
  const [ticked, setTicked] = useState([...query.fleet, ...query.train]);
  const [lines, setLines] = useState(query.route.join("\n"));
  const [prefer, setPrefer] = useState(query.prefer[0] ?? preferences[0]?.value);
  const [describing, setDescribing] = useState(false);
  const [tooLong, setTooLong] = useState(false);
  const [checking, startChecking] = useTransition();

  function addTrain(value: string, name: string): void {
    if (!trains.some((train) => train.value === value)) setTrains([...trains, { field: "train", value, name }]);
    setTicked([...ticked, value]);
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const chosen = (field: OfferedTrain["field"]): string[] =>
      trains.flatMap((train) => (train.field === field && ticked.includes(train.value) ? train.value : []));
    const route = lines.split("\n").flatMap((line) => line.trim() || []);
    const next = address("/matrix", { fleet: chosen("fleet"), train: chosen("train"), route, prefer, ...asOf });
    setTooLong(next.length > LONGEST_ADDRESS);
    if (next.length <= LONGEST_ADDRESS) startChecking(() => router.push(next));
  }

  return (
    <>
      <form onSubmit={submit} className="grid gap-x-8 gap-y-4 rounded bg-wash p-4 md:grid-cols-[2fr_3fr] print:hidden">
        <fieldset className="min-w-0 space-y-2">
          <legend className="font-semibold">{t("trains")}</legend>
          <div className="max-h-64 overflow-y-auto p-0.5">
            {trains.map(({ value, name }) => (
              <label key={value} className="flex items-center gap-2 py-1 wrap-anywhere">
                <input
                  type="checkbox"
                  className="size-4 shrink-0 accent-accent"
                  checked={ticked.includes(value)}
                  onChange={({ target }) =>
                    setTicked(target.checked ? [...ticked, value] : ticked.filter((one) => one !== value))
                  }
                />
                {name}
              </label>
            ))}
          </div>
          <button type="button" className="button" onClick={() => setDescribing(true)}>
            {t("describe")}
          </button>
        </fieldset>
        <div className="min-w-0 space-y-2">
          <label htmlFor={id} className="block font-semibold">
            {t("routes")}
          </label>
          <p id={`${id}-hint`} className="text-muted">
            {t("hint")}
          </p>
          <textarea
            {...{ id, rows: 5, spellCheck: false, value: lines, "aria-describedby": `${id}-hint` }}
            className="field block h-auto py-1.5"
            onChange={({ target }) => setLines(target.value)}
          />
          <RouteAdder onAdd={(line) => setLines(`${lines.trimEnd()}\n${line}`.trimStart())} />
        </div>
        <div className="flex flex-wrap items-center gap-3 md:col-span-2">
          <label className="flex items-center gap-2 font-medium">
            {t("prefer")}
            <select
              className="field w-auto font-normal"
              value={prefer}
              onChange={({ target }) => setPrefer(target.value)}
            >
              {preferences.map(({ value, name }) => (
                <option key={value} value={value}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <button className="button button-primary" disabled={checking}>
            {t(checking ? "checking" : "submit")}
          </button>
          {tooLong && (
            <p role="alert" className="font-medium text-fail">
              {t("tooLong")}
            </p>
          )}
        </div>
      </form>
      {describing && (
        <LazyDialog
          train={{}}
          onSave={(text, { name }) => addTrain(text, name || t("described"))}
          onClose={() => setDescribing(false)}
        />
      )}
    </>
  );
}
