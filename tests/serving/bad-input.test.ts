import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { jsonBodyOf } from "@/app/api/replies";
import { fieldsOf } from "@/components/elements/view-request";
import { printError } from "@/lib/cli/terminal";
import { startLog } from "@/lib/serving/log";

const bodyOf = (body) => jsonBodyOf(new Request("http://localhost/", { method: "POST", body }));
const nested = (levels) => `${"[".repeat(levels)}"\\u0000"${"]".repeat(levels)}`;

test("a body may be nested 32 deep, and a deeper one is told so", async () => {
  expect((await bodyOf(nested(32))).flat(32)).toEqual(["\ufffd"]);
  for (const levels of [33, 50_000])
    await expect(bodyOf(nested(levels))).rejects.toMatchObject({
      status: 400,
      message: expect.stringContaining("at most 32 levels"),
    });
});

test("a page gets only text, though Next reads ?constructor=1 as a repeat of what objects inherit", async () => {
  expect(await fieldsOf(Promise.resolve({ constructor: [Object, "1"], q: ["a", "b"] }))).toEqual({ q: "a" });
});

function standardErrorOf(work) {
  const [before, write] = [{ ...console }, vi.spyOn(process.stderr, "write").mockReturnValue(true)];
  onTestFinished(() => void Object.assign(console, before));
  work();
  const text = write.mock.calls.map(([piece]) => piece).join("");
  write.mockRestore();
  return text;
}

test("a name can neither forge a line of the log nor steer a terminal", () => {
  const name = 'a"}\r\n{"level":"fatal"}\u001b[2J';
  const logged = standardErrorOf(() => {
    startLog("warn");
    console.warn(name);
  });
  expect(logged).toMatch(/^\P{Cc}+\n$/u);
  expect(JSON.parse(logged)).toMatchObject({ level: "warn", msg: name });
  expect(standardErrorOf(() => printError("a\r\u001b[2J"))).toBe("a\ufffd\ufffd[2J\n");
});

test("no page sets markup from a string, which is how React and Leaflet would take a name for HTML", () => {
  const root = path.join(import.meta.dirname, "../..");
  const sources = ["app", "components"].flatMap((folder) =>
    readdirSync(path.join(root, folder), { recursive: true }).map((file) => path.join(folder, file)),
  );
  const markup = /innerHTML|insertAdjacentHTML|(bindTooltip|bindPopup|setContent)\((?!\s*(\(\) =>\s*)?textNode\()/i;
  const setsMarkup = (file) => /\.tsx?$/.test(file) && markup.test(readFileSync(path.join(root, file), "utf8"));
  expect(sources.filter(setsMarkup)).toEqual([]);
});
