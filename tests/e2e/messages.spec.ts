import { randomInt } from "node:crypto";
import { addAccount, signIn } from "../support/accounts";
import { freightMessageOf } from "./freight-message";
import { expect, skipWithoutReferenceData, test } from "./portals";

const locomotive = (name, energySystems) => ({
  kind: "vehicle",
  name,
  content: { selfPowered: false, energySystems, maxSpeed: 140, lineCategory: "C2", cantDeficiency: 130 },
});

test.describe("on the Dutch network", () => {
  skipWithoutReferenceData();

  test("a freight message of two sections goes from upload to verdict to briefing", async ({
    page,
    national,
    nationalFolder,
  }) => {
    // A company of its own, since the portal may have served this test before.
    const company = randomInt(36 ** 3, 36 ** 4)
      .toString(36)
      .toUpperCase();
    const account = addAccount(nationalFolder, "undertaking", {
      company,
      email: `${company}@example.org`.toLowerCase(),
    });
    await signIn(page, national, account);
    for (const data of [
      locomotive("Class 911", ["DC 1.5kV", "AC 25kV-50Hz"]),
      locomotive("Class 912", ["AC 15kV-16.7Hz"]),
    ])
      await expect(await page.request.post(`${national}/api/v1/fleet`, { data })).toBeOK();

    await page.goto(`${national}/messages/upload`, { waitUntil: "networkidle" });
    const file = { name: "47705.xml", mimeType: "application/xml", buffer: Buffer.from(freightMessageOf(company)) };
    await page.getByLabel("Message files").setInputFiles(file);
    await page.getByRole("button", { name: "Send the files" }).click();
    await page.getByRole("link", { name: "Open train 47705" }).click();

    // Nothing is known of the locomotives yet, so nothing fails and nothing passes.
    const verdict = page.getByRole("status").filter({ hasText: "sections" });
    await expect(verdict).toHaveText(/^Cannot be decided.* 2 of 2 sections/);
    const first = page.getByRole("region", { name: "Kijfhoek – Eindhoven" });
    const second = page.getByRole("region", { name: "Eindhoven – Venlo" });
    await expect(first.getByRole("img", { name: /1 traction unit described, and 12 other vehicles/ })).toBeVisible();
    await expect(first).toContainText("as of 25 Jan 2024");

    await page.waitForLoadState("networkidle");
    for (const [series, type] of [
      ["0911", "Class 911"],
      ["0912", "Class 912"],
    ]) {
      const row = page.getByRole("listitem").filter({ hasText: `Series ${series}` });
      await expect(row.getByRole("combobox").locator(":checked")).toHaveText(`${type} (suggested)`);
      await row.getByRole("button", { name: "Link" }).click();
      await expect(row.getByRole("button", { name: "Remove link" })).toBeFocused();
    }
    await expect(verdict).toHaveText(
      "Not compatible: the train fails on 1 of 2 sections, first from Eindhoven to Venlo.",
    );
    await expect(second.getByText(/DC 1\.5 ?kV.*Class 912/)).toBeVisible();

    // 78 t on four axles and 20 m.
    const category = first.getByRole("listitem").filter({ hasText: "Which line category" });
    await expect(category.getByRole("combobox").locator(":checked")).toHaveText("C2 (suggested)");
    await category.getByRole("button", { name: "Confirm" }).click();
    await expect(category).toContainText(`Confirmed by ${account.email}`);
    const etcs = first.getByRole("listitem").filter({ hasText: "Which ETCS train category" });
    await etcs.getByRole("combobox").selectOption("FP 2");
    await etcs.getByRole("button", { name: "Confirm" }).click();
    await expect(etcs).toContainText("Confirmed by");

    await page.getByRole("navigation", { name: "Breadcrumbs" }).getByRole("link").click();
    const row = page.getByRole("listitem").filter({ hasText: "Train 47705" });
    await expect(row).toContainText(/08:10.*Kijfhoek – Eindhoven – Venlo.*Not compatible/);
    await row.getByRole("link").click();

    await first.getByRole("link", { name: "Driver’s briefing" }).click();
    await expect(page.getByRole("heading", { name: "Route briefing", level: 1 })).toBeVisible();
    const briefing = page.getByRole("main");
    await expect(briefing).toContainText(/Train 47705.*Kijfhoek.*Eindhoven/);
    await expect(briefing).toContainText("It has not been shown that this train may run here");
    await expect(briefing).toContainText(/ETCS train category\s*FP 2/);
    await expect(briefing).toContainText(/Train length\s*259 m/);
    await expect(briefing).toContainText("no signalling system");
  });
});
