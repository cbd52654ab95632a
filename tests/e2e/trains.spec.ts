import { authorisation, eratvExport } from "../support/eratv";
import { expectAccessible, openMap, placeNamed } from "./map-page";
import { expect, test } from "./portals";

const EXPORT = eratvExport(
  {
    "4.1.2.1": [["140", "km/h"]],
    "4.2.1": ["UIC 505-1"],
    "4.13.1.5": ["ATB (EG vv)"],
    "4.10.1": ["DC 1.5kV"],
    "4.11.1": ["88"],
  },
  { authorisations: [authorisation("Netherlands")] },
);

const choose = (scope, content) =>
  scope
    .locator("input[type=file]")
    .setInputFiles({ name: "type.xml", mimeType: "text/xml", buffer: Buffer.from(content) });
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

test("a visitor imports a type, answers its guesses, adds wagons and shares the link", async ({
  page,
  demonstration,
}) => {
  const [from, to] = [await placeNamed(demonstration, "Amsterdam"), await placeNamed(demonstration, "Rotterdam")];
  await openMap(page, `${demonstration}/route?from=${from.id}&to=${to.id}`);
  await press(page, "Describe the train");
  const dialog = page.getByRole("dialog");
  await choose(dialog, "<RINFData/>");
  await expect(dialog.getByRole("alert")).toContainText("not a VehicleType");

  await choose(dialog, EXPORT);
  await expect(dialog.getByText("UIC 505-1")).toBeVisible();
  await expect(dialog.getByText("One parameter was not used")).toBeVisible();
  await expectAccessible(page);
  await dialog.locator("#guess-gauge").selectOption("G2");
  await press(dialog, "Confirm: Loading gauge");
  await press(dialog, "Add a vehicle");
  await dialog.getByLabel("Name of the vehicle type").fill("Hopper");
  await dialog.getByLabel("Hauled: Hopper").check();
  await dialog.getByLabel("Number of Hopper").fill("20");
  await dialog.locator("summary", { hasText: "Wheelset gauges:" }).click();
  await dialog.getByLabel("1668 mm").check();
  await press(dialog, "Check with this train");

  await expect(page).toHaveURL(/train=z\./);
  await page.reload();
  await expect(page.getByRole("heading", { name: /^Not compatible/ })).toBeVisible();
  await press(page, "Edit the train");
  await expect(dialog.getByLabel("Loading gauge").locator(":checked")).toHaveText("G2");
  await expect(dialog.getByText("ATB (EG vv)")).toBeVisible();
  await expect(dialog.getByRole("group", { name: "What would settle most on this route" })).toContainText(/\d km open/);
});

test("an undertaking keeps a type, composes a train of it, and removes both", async ({ page, demonstration }) => {
  await page.request.post(`${demonstration}/api/auth/demonstration`, {
    data: { persona: "undertaking" },
    headers: { origin: demonstration },
  });
  await page.goto(`${demonstration}/fleet/new`, { waitUntil: "networkidle" });
  // A file that is chosen before the page's script has started goes unnoticed.
  await expect(async () => {
    await choose(page, EXPORT);
    await expect(page.getByText("UIC 505-1")).toBeVisible({ timeout: 5000 });
  }).toPass();
  await press(page, "Leave unknown: Class B systems");
  await press(page, "Save in the fleet");

  await page.getByRole("link", { name: "Compose a train" }).click();
  await page.waitForLoadState("networkidle");
  await page.getByLabel("Name of the train").fill("Double header");
  await page.getByLabel("Add from your fleet…").selectOption("Möwe NL-BE");
  await page.getByLabel("Number of Möwe NL-BE").fill("2");
  await press(page, "Save in the fleet");
  await expect(page.getByText("2 × Möwe NL-BE")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Check a route for Double header" }).click();
  await expect(page.getByRole("combobox", { name: "Train" }).locator(":checked")).toHaveText("Double header");
  await page.goto(`${demonstration}/fleet`, { waitUntil: "networkidle" });
  for (const name of ["Double header", "Möwe NL-BE"]) {
    await press(page, `Remove ${name}`);
    await press(page, "Yes, remove");
    await expect(page.getByRole("heading", { name })).toBeHidden();
  }
});
