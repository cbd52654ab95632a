import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import { send } from "@/components/ui/send";
import { useCited } from "@/components/ui/use-cited";
import type { Place } from "@/lib/retrieval/places";
import type { Stop } from "@/lib/retrieval/routes/journey";
import type { ListedPoint } from "@/lib/retrieval/routes/point-list";
import { stopAt } from "./journey-edits";

/** More would not fit into an address. */
const MOST_POINTS = 400;
const LEAVE_OUT = "leave-out";

/** The place of the chosen point among an entry's, by the entry's place in the list. */
type Choices = Readonly<Record<number, string>>;

function chosenPoints(entries: readonly ListedPoint[], choices: Choices): Stop[] {
  const places = entries.flatMap(({ status, places: offered }, index) => {
    return offered[status === "found" ? 0 : Number(choices[index])] ?? [];
  });
  // A timetable has one row for the arrival and one for the departure.
  return places.filter(({ id }, index) => id !== places[index - 1]?.id).map(stopAt);
}

interface DoubtProps {
  readonly entry: ListedPoint;
  readonly choice: string;
  readonly onChoose: (choice: string) => void;
}

function Doubt({ entry: { line, text, status, places }, choice, onChoose }: DoubtProps): ReactNode {
  const t = useTranslations("planning.list");
  const describe = ({ name, states, type, id }: Place): string =>
    [name, states.join(" / "), type, id].filter(Boolean).join(" · ");
  return (
    <label className="block text-xs wrap-anywhere">
      {t(status === "ambiguous" ? "ambiguous" : "unknown", { line, text })}
      <select className="field mt-0.5" value={choice} onChange={({ target }) => onChoose(target.value)}>
        <option value="">{t("choose")}</option>
        {places.map((place, index) => (
          <option key={place.id} value={index}>
            {describe(place)}
          </option>
        ))}
        <option value={LEAVE_OUT}>{t("leaveOut")}</option>
      </select>
    </label>
  );
}

/** Nothing is guessed: each entry that names no point, or several, waits for the user's choice. */
export function PastedList({ onTake }: { readonly onTake: (points: readonly Stop[]) => void }): ReactNode {
  const t = useTranslations("planning.list");
  const id = useId();
  const { date, edition } = useCited();
  const [text, setText] = useState("");
  const [read, setRead] = useState<readonly ListedPoint[] | "reading" | "failed" | null>(null);
  const [choices, setChoices] = useState<Choices>({});

  async function find(): Promise<void> {
    setRead("reading");
    setChoices({});
    const body = { text, date, edition: edition === undefined ? undefined : Number(edition) };
    const sent = await send<{ items: ListedPoint[] }>("POST", "/api/v1/routes/points", body);
    setRead("answer" in sent ? sent.answer.items : "failed");
  }

  const entries = typeof read === "object" ? read : null;
  const points = chosenPoints(entries ?? [], choices);
  const open = entries?.filter(({ status }, index) => status !== "found" && !choices[index]).length ?? 0;
  const ready = open === 0 && points.length >= 2 && points.length <= MOST_POINTS;

  function standing(): string {
    if (!entries) return typeof read === "string" ? t(read) : "";
    if (open > 0) return t("open", { count: open });
    if (!ready) return t("count", { most: MOST_POINTS });
    return t("found", { count: points.length, from: points[0]?.name ?? "", to: points.at(-1)?.name ?? "" });
  }

  return (
    <div className="space-y-2 rounded border border-rule bg-wash p-3">
      <label htmlFor={id} className="block font-medium">
        {t("label")}
      </label>
      <p id={`${id}-hint`} className="text-xs text-muted">
        {t("hint")}
      </p>
      <textarea
        id={id}
        aria-describedby={`${id}-hint`}
        autoFocus
        spellCheck={false}
        className="field h-28 py-1.5"
        value={text}
        disabled={read === "reading"}
        onChange={({ target }) => {
          setText(target.value);
          setRead(null);
        }}
      />
      {entries?.map(
        (entry, index) =>
          entry.status !== "found" && (
            <Doubt
              key={index}
              entry={entry}
              choice={choices[index] ?? ""}
              onChoose={(choice) => setChoices({ ...choices, [index]: choice })}
            />
          ),
      )}
      <p role="status" className="wrap-anywhere empty:hidden">
        {standing()}
      </p>
      <button
        className="button button-primary aria-disabled:opacity-50"
        aria-disabled={entries ? !ready : !text.trim()}
        onClick={() => {
          if (entries && ready) onTake(points);
          else if (!entries && text.trim()) void find();
        }}
      >
        {t(entries ? "take" : "find")}
      </button>
    </div>
  );
}
