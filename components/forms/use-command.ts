import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { draftApiAddress } from "@/components/drafts/addresses";
import type { Command, Target } from "@/lib/editing/commands";
import type { FieldProblem } from "@/lib/language/problem-words";
import type { Conflict } from "@/lib/network/draft";
import type { Editing } from "@/lib/retrieval/editing/desk";
import type { Finding } from "@/lib/validation/findings";
import { finderAddress, targetAddress } from "./addresses";

/** Why a command was not carried out, by the server or by the form itself. */
export interface Refused {
  readonly errors: readonly FieldProblem[];
  readonly findings?: readonly (Finding & { readonly message: string })[];
  readonly conflicts?: readonly Conflict[];
  /** With conflicts: the revision that they show. */
  readonly revision?: number;
}

type Reply = Partial<Refused> & { readonly opens?: Target | null };

export interface Commander {
  readonly busy: boolean;
  readonly refused: Refused | null;
  readonly refuse: (refused: Refused | null) => void;
  readonly send: (command: Command) => void;
  readonly keepMine: () => void;
  readonly keepTheirs: () => void;
}

/** `settle` is called once the page is up to date, with whether the command was carried out or given up. */
export function useCommand({ draftId, revision }: Editing, settle?: (done: boolean) => void): Commander {
  const [t, router] = [useTranslations("editing.errors"), useRouter()];
  const [busy, startTransition] = useTransition();
  const [refused, refuse] = useState<Refused | null>(null);
  const [last, setLast] = useState<Command | null>(null);

  const finish = (done: boolean, address?: string): void =>
    startTransition(() => {
      if (address) router.push(address);
      router.refresh();
      refuse(null);
      settle?.(done);
    });

  function post(command: Command, seen: number): void {
    setLast(command);
    if (!refused?.conflicts) refuse(null);
    startTransition(async () => {
      const response = await fetch(draftApiAddress(draftId, "edits"), {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ revision: seen, command }),
      }).catch(() => null);
      const { opens, ...problem } = ((await response?.json().catch(() => null)) ?? {}) as Reply;
      if (!response?.ok) {
        refuse({ errors: [{ field: "", message: t("noAnswer") }], ...problem });
        return;
      }
      const stays =
        "target" in command ? JSON.stringify(command.target) === JSON.stringify(opens) : command.action !== "add";
      finish(true, stays ? undefined : opens ? targetAddress(draftId, opens) : finderAddress(draftId));
    });
  }

  return {
    busy,
    refused,
    refuse,
    send: (command) => post(command, revision),
    keepMine() {
      if (last) post(last, refused?.revision ?? revision);
    },
    keepTheirs: () => finish(false),
  };
}
