import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

/** The headless shell is the same engine without the rest of the browser, and much lighter. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const APPLICATIONS = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function findChromium() {
  const onPath = NAMES.flatMap((name) =>
    (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, name)),
  );
  const candidates = process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : [...onPath, ...APPLICATIONS, chromium.executablePath()];
  const found = candidates.find((candidate) => existsSync(candidate));
  if (found) return found;
  throw new Error(
    "The browser tests need Chromium. Install it (Debian: `sudo apt-get install chromium`; elsewhere: " +
      "`npx playwright install chromium`), or set CHROMIUM to its executable.",
  );
}

export const launchOptions = () => ({ executablePath: findChromium(), args: ["--disable-quic"] });
