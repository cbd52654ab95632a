/** 0 is done, 1 is "the answer is no", and 2 a wrong call or an unreadable file. */
export type ExitStatus = 0 | 1 | 2;

/** The call cannot work as it stands. The message says why. */
export class WrongCall extends Error {}

/** Names in files are users' text: they must not move the cursor or colour the terminal. */
const harmless = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, "\uFFFD");

export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

const BAR_WIDTH = 30;

/** Draws on standard error where that is a terminal, and leaves nothing behind. */
export class ProgressBar {
  private percent = -1;

  constructor(private readonly label: string) {}

  readonly show = (fraction: number): void => {
    const percent = Math.floor(Math.min(fraction, 1) * 100);
    if (!process.stderr.isTTY || percent === this.percent) return;
    this.percent = percent;
    const bar = "█".repeat(Math.round((percent / 100) * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    process.stderr.write(`\r${bar} ${String(percent).padStart(3)} %  ${harmless(this.label.slice(-36))}`);
  };

  clear(): void {
    if (this.percent >= 0) process.stderr.write("\r\u001b[2K");
  }
}
