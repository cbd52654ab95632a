"use client";

import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode } from "react";

interface Props {
  readonly title: string;
  readonly note: string;
  readonly text: string;
}

/** A secret that the portal cannot show again. */
export function ShownOnce({ title, note, text }: Props): ReactNode {
  const t = useTranslations("access.form");
  const [box, secret] = [useRef<HTMLDivElement>(null), useRef<HTMLElement>(null)];
  const [copied, setCopied] = useState<string>();
  useEffect(() => box.current?.focus(), [box, text]);

  async function copy(): Promise<void> {
    // Over plain HTTP there is no clipboard, and the selection is the next best thing.
    if (secret.current) window.getSelection()?.selectAllChildren(secret.current);
    if (!window.isSecureContext) return;
    await navigator.clipboard.writeText(text);
    setCopied(text);
  }

  return (
    <div ref={box} role="group" aria-label={title} tabIndex={-1} className="space-y-2 rounded bg-accent-wash p-3">
      <p className="font-semibold">{title}</p>
      <p>{note}</p>
      <code ref={secret} className="block rounded border border-rule bg-white p-2 break-all whitespace-pre-wrap">
        {text}
      </code>
      <button type="button" className="button" onClick={() => void copy()}>
        {t(copied === text ? "copied" : "copy")}
      </button>
    </div>
  );
}
