/** Runs before each test file. Files share a process, so each leaves it as it found it. */
import { afterAll, vi } from "vitest";
import { endFile } from "./endings";

afterAll(async () => {
  await endFile();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  for (const name of Object.keys(globalThis.rinfRegisters ?? {})) delete globalThis.rinfRegisters[name];
  delete globalThis.rinfLanguages;
});
