import { choosePlace, expectAccessible, hoverMiddle, mapOf, openMap, placeNamed, viewOf } from "./map-page";
import { expect, skipWithoutReferenceData, test } from "./portals";

test.describe("in the national files", () => {
  skipWithoutReferenceData();

  test("a train's reach is shown from a depot, and a click on a section says why", async ({ page, national }) => {
    const [one, other] = [await placeNamed(national, "NLZLW"), await placeNamed(national, "NLOTW")];
    const middle = { latitude: (one.latitude + other.latitude) / 2, longitude: (one.longitude + other.longitude) / 2 };
    await openMap(page, `${national}/reach?train=freight&depot=NLKFH&date=2024-01-25&${viewOf(middle)}`);
    await expect(page.getByText(/From Kijfhoek, it reaches [\d,.]+ km without a known fail/)).toBeVisible();
    await hoverMiddle(page, "Fails: stops the train");
    await mapOf(page).click();
    await expect(page.locator("section", { hasText: "Lage Zwaluwe – Oosterhout" }).first()).toContainText(
      "not electrified",
    );
    await expectAccessible(page);
  });

  test("a cell of the matrix leads to its check, where a click opens the route", async ({ page, national }) => {
    const train = JSON.stringify({ name: "Heavy", lineCategory: "C3" });
    await page.goto(`${national}/matrix?${new URLSearchParams({ train, prefer: "shortest", date: "2024-01-25" })}`);
    await choosePlace(page, "From", "CZ54546");
    await choosePlace(page, "To", "CZ54556");
    await page.getByRole("button", { name: "Check all" }).click();
    await expect(page.getByRole("cell")).toContainText("2.200 km fail on load category");
    await expectAccessible(page);

    await page.getByRole("link", { name: "Not compatible" }).click();
    await expect(page.getByText("Line category: C2, instead of C3")).toBeVisible();
    await page.getByRole("link", { name: "Check with this change" }).click();
    await expect(page.getByText("What would open this route?")).toBeHidden();
    await expect(page.getByText("Cannot be decided: nothing is known to fail").last()).toBeVisible();
  });
});
