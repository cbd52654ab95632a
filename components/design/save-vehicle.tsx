"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { send, type Sent } from "@/components/ui/send";
import type { Train } from "@/lib/compatibility/train";

export function SaveVehicle({
  vehicle,
  suggested,
}: {
  readonly vehicle: Train;
  readonly suggested: string;
}): ReactNode {
  const t = useTranslations("design.vehicle");
  const [name, setName] = useState(suggested);
  const [sent, setSent] = useState<Sent<object> | "sending" | null>(null);

  async function save(): Promise<void> {
    setSent("sending");
    setSent(await send("POST", "/api/v1/fleet", { kind: "vehicle", name, content: vehicle }));
  }

  const outcome = sent === "sending" ? null : sent;
  return (
    <form
      className="flex flex-wrap items-end gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        void save();
      }}
    >
      <label className="w-full font-medium sm:w-96">
        {t("name")}
        <input
          value={name}
          onChange={({ target }) => setName(target.value)}
          required
          maxLength={100}
          className="field mt-1 font-normal"
        />
      </label>
      <button disabled={sent === "sending"} className="button">
        {t("save")}
      </button>
      <p role="status" className="pb-2">
        {outcome && "answer" in outcome && <span className="text-pass">{t("saved")}</span>}
        {outcome && "problem" in outcome && <span className="text-fail">{outcome.problem ?? t("failed")}</span>}
      </p>
    </form>
  );
}
