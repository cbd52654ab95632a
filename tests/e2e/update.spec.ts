import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { point } from "../support/elements";
import { referencePath } from "../support/reference-folder";
import { changeCell, changeCellInGerman, hasLibreOffice, NO_LIBRE_OFFICE } from "../support/spreadsheets";
import { expectAccessible } from "./map-page";
import { expect, skipWithoutReferenceData, test } from "./portals";
import {
  beginWorkbook,
  causeOf,
  DATASET,
  draftOf,
  follow,
  heading,
  line,
  press,
  saveXml,
  speedFromAalden,
  submitAndPublish,
  uploadExport,
  uploadIntoDraft,
  withUpdate,
} from "./update-pages";

// Each journey starts a portal and waits for several checks.
test.slow();

test("a national file is uploaded, mended, returned and published @postgresql", ({ page, browser }) =>
  withUpdate({ page, browser }, async ({ url, folder, approver, publishByCommand }) => {
    await publishByCommand(line());
    await publishByCommand([point("EU001", { name: "Grenze", position: { latitude: 52.7, longitude: 6.8 } })], "DE");

    writeFileSync(path.join(folder, "cut.xml"), '<RINFData>\n<MemberStateCode Code="NL" Version="1"/>\n<Oper');
    await uploadExport(page, url, path.join(folder, "cut.xml"));
    await expect(heading(page, "cut.xml could not be read")).toBeVisible();
    await expect(page.getByText("line 3 of the file")).toBeVisible();
    await press(page, "Discard it and upload another file");
    await expect(heading(page, `Update ${DATASET}`)).toBeVisible();
    await expect(heading(page, "A draft is already under way")).toBeHidden();
    await expectAccessible(page);

    const faulty = line({ speed: 80, length: 7412, stops: ["NLA", "NLB", "NLC"], swapped: ["NLA", "NLC"] });
    await uploadExport(page, url, await saveXml(path.join(folder, "export.xml"), faulty));
    await expect(heading(page, "No errors: this draft can be published")).toBeVisible();
    await expect(heading(page, /^Inherited/)).toBeVisible();
    await expect(causeOf(page, "Point shared with a neighbour is dropped")).toContainText("at Grenze (EU001)");
    await expectAccessible(page);

    const download = page.waitForEvent("download");
    await follow(page, "Download the findings");
    const findings = await text(await (await download).createReadStream());
    expect(findings).toMatch(/Warning,New,Latitude and longitude swapped,Aalden \(NLA\),.*line \d+ of the file/);
    expect(findings).toContain(",'=Grens (EU001),");

    await press(page, "Mend all 2");
    await expect(page.getByText("Last edit: Mended 2 values")).toBeVisible();
    await press(page, "Undo");
    await expect(heading(page, "No edits")).toBeVisible();
    await press(page, "Mend all 2");
    await expect(heading(page, "1 edit")).toBeVisible();
    await follow(page, "Review the changes");
    await expect(heading(page, `This removes a large part of ${DATASET}`)).toBeVisible();
    await expect(page.getByRole("row").filter({ hasText: "Lower speed" })).toContainText(/140 km\/h.*80 km\/h/);
    await page.getByLabel("I mean to remove 1 section and 1 operational point.").check();
    await press(page, "Submit for approval");
    await expect(heading(page, "With the approver")).toBeVisible();

    await approver.goto(`${url}/manage`);
    await expect(heading(approver, "A draft waits for your decision")).toBeVisible();
    await follow(approver, "Review and decide");
    await approver.getByText("Return it with a comment").click();
    await approver.getByLabel("What should the editor change?").fill("Borger to Coevorden is <b>not</b> 7412 km.");
    await expectAccessible(approver);
    await press(approver, "Return to the editor");
    await expect(heading(approver, "With the editor")).toBeVisible();

    await page.goto(draftOf(page));
    await expect(page.getByRole("blockquote")).toHaveText("Borger to Coevorden is <b>not</b> 7412 km.");
    await press(page, /^Mend Borger – Coevorden .* from 7412 km to 7.412 km$/);
    await expect(heading(page, "2 edits")).toBeVisible();
    await follow(page, "Review the changes");
    await page.getByLabel("I mean to remove").check();
    await press(page, "Submit for approval");
    await expect(heading(page, "With the approver")).toBeVisible();

    await approver.reload();
    await approver.getByLabel("I mean to remove").check();
    await press(approver, "Publish");
    await expect(heading(approver, "Published as edition 3")).toBeVisible();
    await expectAccessible(approver);
    const route = await page.request.post(`${url}/api/v1/routes`, { data: { from: "NLA", to: "NLC" } });
    expect(await route.json()).toMatchObject({ edition: 3, lengthMetres: 14_824 });
  }));

test.describe("the Dutch export", () => {
  skipWithoutReferenceData();

  test("goes from upload to publication, though the page is left during its check", ({ page, browser }) =>
    withUpdate({ page, browser }, async ({ url, approver }) => {
      await uploadExport(page, url, referencePath("data", "rinf", "NL.zip"));
      await page.waitForURL(/drafts\/[\w-]{36}/);
      await page.goto(`${url}/drafts/new?dataset=${DATASET}`);
      await follow(page, "Continue the draft from NL.zip");
      await expect(heading(page, "No errors: this draft can be published")).toBeVisible({ timeout: 120_000 });

      await page.getByText("Validity has ended", { exact: true }).click();
      await causeOf(page, "Validity has ended").getByRole("link", { name: "Show all" }).click();
      await follow(page, "Next");
      await expect(page.getByRole("navigation", { name: "Pages" })).toContainText("51 to 100 of");
      await expectAccessible(page);

      await follow(page, "Review");
      await submitAndPublish(page, approver, 1);
      const { items } = await (await page.request.get(`${url}/api/v1/datasets`)).json();
      const { files } = JSON.parse(readFileSync(referencePath("answers.json"), "utf8"));
      expect(items).toMatchObject([{ id: DATASET, counts: files["NL.zip"].counts }]);
    }));
});

test("a speed changed in a workbook saved in German shows in the route check and the history", ({ page, browser }) => {
  test.skip(!hasLibreOffice, NO_LIBRE_OFFICE);
  return withUpdate({ page, browser }, async ({ url, folder, approver, publishByCommand }) => {
    await publishByCommand(line());
    const workbook = await beginWorkbook(page, url, folder);
    mkdirSync(path.join(folder, "saved"));
    const saved = await changeCellInGerman(workbook, path.join(folder, "saved"), speedFromAalden(60));
    await uploadIntoDraft(page, saved);
    await follow(page, "Review the changes");
    await expect(page.getByText("1 change, with 1 restriction.")).toBeVisible();
    await submitAndPublish(page, approver, 2);

    await page.goto(
      `${url}/route?${new URLSearchParams({ from: "NLA", to: "NLB", train: '{"maxSpeed":160,"lineCategory":"D4"}' })}`,
    );
    await page.getByText("One section of line").click();
    await expect(page.getByText("permitted 60 km/h")).toBeVisible();
    await page.goto(`${url}/sections/${DATASET}~L1~NLA~NLB`);
    await follow(page, "History");
    const latest = page.getByRole("list", { name: "Timeline" }).getByRole("listitem").first();
    await expect(latest).toContainText(/Edition 2.*140 km\/h.*60 km\/h/);
  });
});

test("a workbook names its bad cell, overwrites a later edit only when told to, and follows a newer release @thorough", ({
  page,
  browser,
}) =>
  withUpdate({ page, browser }, async ({ url, folder, publishByCommand }) => {
    await publishByCommand(line());
    const workbook = await beginWorkbook(page, url, folder);
    const { sheet, row, column } = await changeCell(workbook, speedFromAalden(null));
    await uploadIntoDraft(page, workbook);
    await expect(heading(page, "would bring in gaps or errors")).toBeVisible();
    await expect(page.getByRole("group", { name: "What is wrong" })).toContainText(
      new RegExp(`${sheet}.*row ${row}, column ${column}`, "i"),
    );
    await follow(page, "Aalden – Borger (line L1), Track 1");
    await expect(page.locator(":focus")).toHaveAccessibleName(/Maximum permitted speed/);
    await page.goBack();

    await uploadIntoDraft(page, await saveXml(path.join(folder, "colleague.xml"), line({ speed: 100 })));
    await expect(heading(page, "No errors: this draft can be published")).toBeVisible();
    await changeCell(workbook, speedFromAalden(60));
    await uploadIntoDraft(page, workbook);
    const conflict = page.locator("section", { has: heading(page, "would overwrite later edits") });
    await expect(conflict).toContainText(/100 km\/h.*60 km\/h/);
    await expectAccessible(page);
    await page.getByLabel("replace the later edits").check();
    await press(page, "Upload into the draft");
    await expect(heading(page, "No errors: this draft can be published")).toBeVisible();

    await publishByCommand(line({ speed: 120 }));
    await page.goto(`${draftOf(page)}/review`);
    await press(page, "Bring up to date");
    await press(page, "Keep the draft’s versions");
    await expect(page.getByRole("row").filter({ hasText: "Lower speed" })).toContainText(/120 km\/h.*60 km\/h/);

    await page.goto(draftOf(page));
    await page.getByText("Discard this draft").click();
    await press(page, "Discard for good");
    await page.waitForURL(/\/manage/);
    await page.goto(`${url}/drafts/new?dataset=${DATASET}`);
    await page.getByText("Go back to an earlier release").click();
    await press(page, "Start from this release");
    await expect(page.getByRole("row").filter({ hasText: "120 km/h" })).toContainText(/120 km\/h.*140 km\/h/);
  }));

test("an untouched workbook changes nothing, and an editor who may publish confirms the release @thorough", ({
  page,
  browser,
}) =>
  withUpdate({ page, browser }, async ({ url, folder, approver, publishByCommand }) => {
    await publishByCommand(line());
    await approver.request.patch(`${url}/api/v1/states/NL/settings`, { data: { editorsPublish: true } });
    await uploadIntoDraft(page, await beginWorkbook(page, url, folder));
    await follow(page, "Review the changes");
    await expect(page.getByText("This draft changes nothing. Publishing it confirms edition 1")).toBeVisible();
    await press(page, "Confirm the release");
    await expect(heading(page, "Edition 1 is confirmed")).toBeVisible();
  }));
