import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { Clock } from "@/lib/operations/composer/clock";
import { ChoiceField, TextField } from "./fields";

const OFFSETS = ["+00:00", "+01:00", "+02:00", "+03:00"];

interface Props {
  readonly field: string;
  readonly label: string;
  readonly value: Clock;
  /** With the date and the offset that it will be sent with. */
  readonly settled: Clock;
  readonly onChange: (clock: Clock) => void;
  /** Where the date is the train's day of operation. */
  readonly onDay?: (day: string) => void;
  readonly fixedDate?: boolean;
}

export function ClockFields({ field, label, value, settled, onChange, onDay, fixedDate }: Props): ReactNode {
  const t = useTranslations("composer.clock");
  // A date is empty while one of its parts is being typed, and must not be filled in again until then.
  const [isTyping, setTyping] = useState(false);
  return (
    <div role="group" aria-label={label} className="grid grid-cols-2 gap-3 sm:grid-cols-3">
      <TextField
        field={field}
        label={label}
        type="time"
        value={value.time}
        onChange={(time) => onChange({ ...value, time })}
      />
      <TextField
        field={`${field}-date`}
        label={t("date")}
        type="date"
        disabled={fixedDate}
        value={isTyping ? "" : settled.date}
        onBlur={() => setTyping(false)}
        onChange={(date) => {
          setTyping(date === "");
          if (onDay) onDay(date);
          else onChange({ ...value, date });
        }}
      />
      <ChoiceField
        always
        field={`${field}-offset`}
        label={t("offset")}
        options={OFFSETS.map((offset) => [offset, t("utc", { offset })] as const)}
        value={settled.offset}
        onChange={(offset = "") => onChange({ ...value, offset })}
      />
    </div>
  );
}
