"use client";

import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import { useLeaveWarning } from "@/components/ui/use-leave-warning";
import { FailureNote } from "./action-button";
import { ProgressBar } from "./notice";
import { useRequest, type Sending } from "./use-request";

interface Props {
  readonly label: string;
  readonly action: string;
  readonly urlFor: (file: File) => string;
  readonly next?: Sending["next"];
  readonly disabled?: boolean;
  /** Further fields, between the file and the button. */
  readonly children?: ReactNode;
}

export function UploadForm({ label, action, urlFor, next, disabled, children }: Props): ReactNode {
  const [t, id] = [useTranslations("drafts.upload"), useId()];
  const { busy, failure, send } = useRequest();
  const [fraction, setFraction] = useState(0);
  useLeaveWarning(busy && fraction < 1);

  return (
    <form
      className="space-y-3"
      onSubmit={(event) => {
        event.preventDefault();
        const file = new FormData(event.currentTarget).get("file");
        if (!(file instanceof File)) return;
        setFraction(0);
        void send(urlFor(file), { body: file, onProgress: setFraction, next });
      }}
    >
      <div>
        <label htmlFor={id} className="mb-1 block font-medium">
          {label}
        </label>
        <input
          id={id}
          name="file"
          type="file"
          required
          className="w-full file:mr-3 file:h-9 file:cursor-pointer file:rounded file:border file:border-edge file:bg-white file:px-3 file:font-medium"
        />
      </div>
      {children}
      {busy && <ProgressBar label={t("share", { fraction })} fraction={fraction} />}
      <button disabled={busy || disabled} className="button button-primary disabled:opacity-60">
        {action}
      </button>
      <FailureNote failure={failure} />
    </form>
  );
}
