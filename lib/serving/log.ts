import { format } from "node:util";
import { pino, type Logger } from "pino";
import type { ServingSettings } from "./settings";

export type Log = Logger;

/** A line of JSON for each event, on standard error. Standard output is for a command's answer alone. */
export function startLog(level: ServingSettings["logLevel"]): Log {
  const options = {
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  const log = pino(options, process.stderr);
  // Next and the libraries write to the console.
  for (const [method, as] of [
    ["log", "debug"],
    ["info", "debug"],
    ["warn", "warn"],
    ["error", "error"],
  ] as const)
    console[method] = (...parts: unknown[]) => log[as](format(...parts));
  return log;
}
