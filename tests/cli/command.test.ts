/** The built command and portal, as a user or another program meets them. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { writeRinfXml } from "@/lib/formats/rinf-xml/write";
import { point, pointTrack } from "../support/elements";
import { rinf, startPortal } from "../support/portal";
import { scratchFolder, withEnds } from "../support/register";
import { GOOD_POINT_TRACK, GOOD_TRAIN, goodSection } from "../support/small-network";

const files = scratchFolder();

function saved(name, content) {
  writeFileSync(path.join(files, name), content);
  return path.join(files, name);
}

async function xmlOf(elements) {
  let text = "";
  for await (const piece of writeRinfXml({ state: "NL", version: "1" }, elements)) text += piece;
  return text;
}

const tracks = [pointTrack(GOOD_POINT_TRACK)];
const points = [point("A", { name: "Één\u009b", tracks }), point("B", { tracks }), point("Z")];
const xml = await xmlOf([goodSection("A", "B"), ...points]);
const good = saved("good.xml", xml);

describe("rinf", () => {
  const data = scratchFolder();
  const imported = rinf(data, "import", good, "--published", "2024-01-01");

  test("import publishes, and says what it found", () => {
    expect(imported.status).toBe(0);
    expect(imported.stdout).toMatch(
      /published NL-0084 as edition 1, effective from 2024-01-01\n {2}3 points, 1 section, 1 section track; no errors, \d+ gaps/,
    );
  });

  test("export gives a file that changes nothing", () => {
    const out = path.join(files, "out.xml");
    expect(rinf(data, "export", "--dataset", "NL-0084", "--format", "xml", "--out", out).status).toBe(0);
    expect(readFileSync(out, "utf8")).toContain("IPP_LoadCap");
    expect(JSON.parse(rinf(data, "import", out, "--json").stdout).items).toMatchObject([
      { status: "unchanged", dataset: "NL-0084", edition: 1, counts: { points: 3 } },
    ]);
  });

  test("validate stores nothing", () => {
    const unused = path.join(scratchFolder(), "data");
    expect(rinf(unused, "validate", good).status).toBe(0);
    expect(rinf(unused, "validate", good, "--strict").status).toBe(1);
    expect(existsSync(unused)).toBe(false);
  });

  test("route answers in words, and its status says whether the train may run", () => {
    const train = (changes) => saved("train.json", `\uFEFF${JSON.stringify({ ...GOOD_TRAIN, ...changes })}`);
    const refused = rinf(data, "route", "A", "B", "--train", train({ lineCategory: "E5" }));
    expect([refused.status, refused.stdout.split("\n")[0]]).toEqual([
      1,
      "Not compatible: 10.000 km of this route fails on load category.",
    ]);
    expect(refused.stdout).not.toContain("\u009b");
    const allowed = rinf(data, "route", "A", "B", "--train", train({}), "--json");
    expect([allowed.status, JSON.parse(allowed.stdout).verdict]).toEqual([0, "compatible"]);
  });

  test.each([
    [["import", saved("cut.xml", xml.slice(0, xml.length / 2))], 1, /cut\.xml: line \d+/],
    [["import", saved("page.html", "<html><body>Not found</body></html>")], 2, /page\.html: line 1/],
    [
      ["import", saved("empty.xml", `<RINFData><MemberStateCode Code="NL" Version="1"/></RINFData>`)],
      0,
      /no points and no sections/,
    ],
    [["import", path.join(files, "absent.xml")], 2, /absent\.xml/],
    [["import", good, "--published", "2024-02-30"], 2, /YYYY-MM-DD/],
    [["export", "--dataset", "XX-1", "--out", path.join(files, "none.xml")], 2, /no dataset “XX-1”/],
    [["route", "A", "nowhere"], 2, /to: .*“nowhere”/],
    [["route", "A", "Z"], 1, /^$/],
    [["route", "A", "B", "--train", saved("typo.json", `{"selfpowered": true}`)], 2, /train\.selfpowered/],
    [["frobnicate"], 2, /unknown command/],
  ])("%j exits with %i", (call, status, message) => {
    const result = rinf(data, ...call);
    expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
  });

  test("none of that has changed the register", () => {
    expect(JSON.parse(rinf(data, "route", "A", "B", "--json").stdout)).toMatchObject({
      edition: 1,
      lengthMetres: 10000,
    });
  });

  test("generate writes files that import", () => {
    const { files: written } = JSON.parse(
      rinf(data, "generate", "--points", "60", "--out", path.join(files, "invented"), "--json").stdout,
    );
    const { items } = JSON.parse(rinf(scratchFolder(), "import", ...written, "--json").stdout);
    expect(new Set(items.map(({ status }) => status))).toEqual(new Set(["published"]));
  });
});

describe("rinf serve", () => {
  const data = scratchFolder();
  let portal;
  const get = async (route) => (await fetch(`${portal.url}/api/v1${route}`)).json();
  const post = (body) =>
    fetch(`${portal.url}/api/v1/routes`, {
      method: "POST",
      body: typeof body === "string" ? body : JSON.stringify(body),
    });

  beforeAll(async () => {
    portal = await startPortal(data, "--demo-while-empty");
  });
  afterAll(() => portal?.stop());

  test("shows the demonstration, and the user's own data alone after an import, with no restart", async () => {
    expect(await get("/datasets")).toMatchObject({ invented: true, total: 12 });
    rinf(data, "import", good);
    expect(await get("/datasets")).toMatchObject({
      invented: false,
      edition: 1,
      items: [{ id: "NL-0084", state: "NL", lapsed: false }],
      nextCursor: null,
    });
    rinf(data, "import", saved("longer.xml", await xmlOf(withEnds([goodSection("A", "B", { lengthKilometres: 12 })]))));
    expect(await (await post({ from: "A", to: "B" })).json()).toMatchObject({
      edition: 2,
      lengthMetres: 12000,
      verdict: null,
    });
    expect(await (await post({ from: "A", to: "B", edition: 1 })).json()).toMatchObject({
      edition: 1,
      lengthMetres: 10000,
    });
  });

  test("pages through places", async () => {
    const first = await get("/points?q=point&limit=1");
    const second = await get(`/points?q=point&limit=1&cursor=${first.nextCursor}`);
    expect([first.total, first.items[0].id, second.items[0].id, second.nextCursor]).toEqual([2, "A", "B", null]);
  });

  test.each([
    [{ from: "A", to: "nowhere" }, 404, "to"],
    [{ from: "A", to: "B", edition: 99 }, 404, "edition"],
    [{ from: "A" }, 400, "to"],
    [{ from: "A", to: "B", date: "25.01.2024" }, 400, "date"],
    [{ from: "A", to: "B", train: { gauge: "wide" } }, 400, "train.gauge"],
    ["{", 400, "body"],
    [" ".repeat(300_000), 413, "body"],
  ])("refuses a bad request as a problem that names the field (%#)", async (body, status, field) => {
    const response = await post(body);
    expect([response.status, response.headers.get("content-type")]).toEqual([status, "application/problem+json"]);
    expect(await response.json()).toMatchObject({ status, errors: [{ field }] });
  });

  test("refuses a broken percent escape", async () => {
    expect((await fetch(`${portal.url}/api/v1/points/%E0`)).status).toBe(400);
  });

  test("says so when its port is taken", () => {
    const { status, stderr } = rinf(data, "serve", "--port", new URL(portal.url).port);
    expect([status, stderr]).toEqual([2, expect.stringContaining("is in use")]);
  });
});
