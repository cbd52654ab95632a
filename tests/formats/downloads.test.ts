import { afterAll, expect, test, vi } from "vitest";
import { GET as getExport } from "@/app/api/v1/datasets/[id]/export/route";
import { GET as getTemplate } from "@/app/api/v1/template/route";
import { readFile } from "@/lib/formats/read-file";
import { FILE_FORMATS, FILE_TYPES, writeDataset } from "@/lib/formats/write-file";
import { importDelivery } from "@/lib/releases/import-delivery";
import { stagingIn } from "@/lib/releases/staging";
import { servedRegister } from "@/lib/snapshot/served-register";
import { publish, scratchFolder } from "@/tests/support/register";
import { folder, read } from "./reading";
import { lineWith, statementsOf } from "./workbook/workbooks";

vi.stubEnv("RINF_DATA", scratchFolder());
afterAll(() => vi.unstubAllEnvs());
const register = await servedRegister();
for (const speed of ["080", "100"]) await publish(register, lineWith({ IPP_MaxSpeed: speed }));

const download = (query, id = "NL-0084") =>
  getExport(new Request(`http://localhost/?${query}`), { params: Promise.resolve({ id }) });
const saved = async (response) => read(Buffer.from(await response.arrayBuffer()), { name: "download" });

test.each(FILE_FORMATS)("a dataset downloaded as %s imports as unchanged", async (format) => {
  const response = await download(`format=${format}`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": FILE_TYPES[format].mediaType,
    "content-disposition": `attachment; filename="NL-0084-edition-2.${format}"`,
  });
  await saved(response);
  const [{ outcome }] = await importDelivery(stagingIn(register.store), "download", readFile(`${folder}/download`), {});
  expect(outcome.status).toBe("unchanged");
});

test("an earlier edition gives its own values", async () => {
  const { elements } = await saved(await download("format=csv&edition=1"));
  expect(statementsOf(elements, "IPP_MaxSpeed")).toMatchObject([{ value: "080" }]);
});

test.each([
  ["format=pdf", "NL-0084", 400, "format"],
  ["edition=9", "NL-0084", 404, "edition"],
  ["", "XX", 404, "id"],
])("?%s on %s is refused", async (query, id, status, field) => {
  expect(await (await download(query, id)).json()).toMatchObject({ status, errors: [{ field }] });
});

test("the template is a workbook without rows", async () => {
  const response = await getTemplate(new Request("http://localhost/"));
  expect(response.headers.get("content-disposition")).toContain("rinf-template.xlsx");
  expect((await saved(response)).stopped).toEqual({ rule: "no-rows" });
});

test("a failure in the middle of a workbook ends it with that error", async () => {
  let passes = 0;
  function* elements() {
    if (++passes === 3) throw new Error("The disk is gone.");
    yield* lineWith({});
  }
  const body = ReadableStream.from(writeDataset("xlsx", { state: "NL", version: "" }, elements));
  await expect(new Response(body).arrayBuffer()).rejects.toThrow("The disk is gone.");
});
