import { useEffect, useState } from "react";

export interface Answer {
  readonly status: number;
  readonly milliseconds: number;
  /** Null for a file that is not text. */
  readonly text: string | null;
  readonly shortened: boolean;
  readonly file: { readonly address: string; readonly name: string } | null;
}

export type Progress = "idle" | "sending" | "failed" | Answer;

const MOST_BYTES_READ = 2 ** 21;
const MOST_CHARACTERS_SHOWN = 50_000;

async function textOf(blob: Blob): Promise<string | null> {
  if (!/^text\/|[/+](json|xml)\b/.test(blob.type)) return null;
  const text = await blob.slice(0, MOST_BYTES_READ).text();
  const isWholeJson = blob.type.includes("json") && blob.size <= MOST_BYTES_READ;
  return isWholeJson ? JSON.stringify(JSON.parse(text), null, 2) : text;
}

async function answerTo(address: string, request: RequestInit): Promise<Answer> {
  const began = performance.now();
  const response = await fetch(address, request);
  const blob = await response.blob();
  const milliseconds = Math.round(performance.now() - began);
  const text = await textOf(blob);
  const name = /filename="(.+)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? "answer";
  return {
    status: response.status,
    milliseconds,
    text: text?.slice(0, MOST_CHARACTERS_SHOWN) ?? null,
    shortened: (text?.length ?? 0) > MOST_CHARACTERS_SHOWN,
    file: blob.size > 0 ? { address: URL.createObjectURL(blob), name } : null,
  };
}

export function useCall(): [Progress, (address: string, request: RequestInit) => void] {
  const [progress, setProgress] = useState<Progress>("idle");
  useEffect(
    () => () => {
      if (typeof progress === "object" && progress.file) URL.revokeObjectURL(progress.file.address);
    },
    [progress],
  );
  function send(address: string, request: RequestInit): void {
    if (progress === "sending") return;
    setProgress("sending");
    answerTo(address, request).then(setProgress, () => setProgress("failed"));
  }
  return [progress, send];
}
