import { useTranslations } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { identify } from "@/lib/catalogue/catalogue";
import type { Speech } from "@/lib/language/speech";
import { ConflictView } from "./conflict-view";
import { InputLink } from "./input-link";
import type { Commander, Refused } from "./use-command";

export interface Complaint {
  /** The id of the input at fault, if the form has it. */
  readonly input?: string;
  readonly name?: string;
  readonly message: string;
}

const MOST_COMPLAINTS = 12;

/** A finding of the server, named by its element and parameter. */
export function complaintAbout(
  say: Speech,
  { element, parameter, message }: NonNullable<Refused["findings"]>[number],
): Complaint {
  const named = element && identify(element.kind, parameter ?? "")?.parameter.name;
  const place = element && `${say.words(`elements.kind.${element.kind}`)} ${element.path.join(" / ")}`;
  return { name: [place, named && say.local.term(named)].filter(Boolean).join(", "), message };
}

interface Props {
  readonly commander: Commander;
  readonly complaints: readonly Complaint[];
  readonly miles: boolean;
}

/** Takes the focus after each refusal, and links to the inputs at fault. */
export function RefusalNotice({ commander, complaints, miles }: Props): ReactNode {
  const t = useTranslations("editing");
  const { refused, busy, keepMine, keepTheirs } = commander;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), [refused]);
  if (!refused || (!refused.conflicts && complaints.length === 0)) return null;

  if (refused.conflicts)
    return (
      <div ref={box} tabIndex={-1} role="alert" className="space-y-3 border-4 border-condition p-4">
        <h2>{t("conflict.title")}</h2>
        <p>{t("conflict.text")}</p>
        <ConflictView conflicts={refused.conflicts} miles={miles} />
        <p className="flex gap-2">
          <button type="button" disabled={busy} onClick={keepMine} className="button">
            {t("conflict.keepMine")}
          </button>
          <button type="button" disabled={busy} onClick={keepTheirs} className="button">
            {t("conflict.keepTheirs")}
          </button>
        </p>
      </div>
    );

  return (
    <div ref={box} tabIndex={-1} role="alert" className="space-y-3 border-4 border-fail p-4">
      <h2>{t("errors.title")}</h2>
      <ul className="space-y-2 font-medium wrap-anywhere text-fail">
        {complaints.slice(0, MOST_COMPLAINTS).map(({ input, name, message }, index) => {
          const text = name ? t("errors.item", { name, message }) : message;
          return (
            <li key={index}>
              {input ? (
                <InputLink input={input} className="underline underline-offset-2">
                  {text}
                </InputLink>
              ) : (
                text
              )}
            </li>
          );
        })}
      </ul>
      {complaints.length > MOST_COMPLAINTS && <p>{t("errors.more", { count: complaints.length - MOST_COMPLAINTS })}</p>}
    </div>
  );
}
