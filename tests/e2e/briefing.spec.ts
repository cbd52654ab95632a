import { choosePlace } from "./map-page";
import { expect, skipWithoutReferenceData, test } from "./portals";

test.describe("in the national files", () => {
  skipWithoutReferenceData();

  test("a driver is briefed for the Betuweroute, and takes the briefing away", async ({ page, national }) => {
    await page.goto(`${national}/briefing?date=2024-01-25&train=freight`);
    await choosePlace(page, "From", "NLKFH");
    await choosePlace(page, "To", "EU00004");
    await page.getByLabel("Train number").fill("47311");
    await page.getByLabel("Brake position").selectOption("G");
    await page.getByLabel("Cant deficiency").fill("120");
    await page.getByRole("button", { name: "Make the briefing" }).click();

    await expect(page.getByText("Train 47311 · Kijfhoek – Zevenaar grens")).toBeVisible();
    await expect(page.getByText("This train may not run this route as it is.")).toBeVisible();
    await expect(page.getByText("FG 2", { exact: true })).toBeVisible();
    const order = page.getByRole("list", { name: "In running order" });
    await expect(order).toContainText("Supply changes from DC 1.5kV to AC 25kV-50Hz");
    await expect(order.getByRole("link", { name: "Rule 6.9" })).toHaveAttribute("href", "/ertms-rules/6.9");

    const file = await page.getByRole("link", { name: "Download PDF" }).getAttribute("href");
    expect((await (await page.request.get(national + file)).body()).toString("latin1", 0, 5)).toBe("%PDF-");
    const check = await page.getByRole("link", { name: "See the route check" }).getAttribute("href");
    expect(await (await page.request.get(national + check)).text()).toContain('href="/briefing?from=NLKFH');
  });
});
