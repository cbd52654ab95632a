import { tryRole } from "../support/accounts";
import { expectAccessible } from "./map-page";
import { expect, test } from "./portals";

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const field = (scope, name) => scope.getByLabel(name, { exact: true });

async function pick(scope, label, text) {
  await scope.getByRole("combobox", { name: label, exact: true }).fill(text);
  await scope.getByRole("option", { name: text }).first().click();
}

test("a dispatcher mends a fault, tests a train that reverses, and sends it", async ({ page, demonstration }) => {
  await tryRole(page, demonstration, "undertaking");
  await page.goto(`${demonstration}/messages/new?test=true`);
  const [first, second] = [1, 2].map((number) => page.getByRole("region", { name: `Section ${number}` }));
  const number = String(Date.now()).slice(-6).replace(/^0/, "9");
  const isReported = async () =>
    (await (await page.request.get(`${demonstration}/api/v1/trains?day=2026-03-24`)).text()).includes(`"${number}"`);

  await pick(first, "From", "Amsterdam");
  await pick(first, "To", "Utrecht");
  await field(page, "Train number").fill(number);
  await field(page, "Day of operation").fill("2026-03-24");
  await field(page, "Recipient").fill("DEM1");
  await first.getByRole("textbox", { name: "Departure" }).fill("23:10");
  await first.getByRole("textbox", { name: "Arrival" }).fill("00:05");
  await expect(field(first, "Date").last()).toHaveValue("2026-03-25");
  await field(first, "Weight (t)").fill("1.200");
  await field(first, "Length (m)").fill("60");
  await pick(first, "Protection systems", "ATB-EG");
  await field(first, "Kind and power").selectOption("Locomotive, electric");

  await press(first, "Add wagons");
  const alike = first.getByRole("group", { name: "Add wagons" });
  for (const [label, figure] of Object.entries({ "Length (m)": "19,9", Axles: "4", "Tare (t)": "22" }))
    await field(alike, label).fill(figure);
  await field(alike, "Their numbers").fill("31 84 4950 001-2\n31 84 4950 002-0");
  await press(alike, "Add 2 wagons");
  await first.getByRole("button", { name: "Move Wagon 2 towards the head" }).press("Enter");
  await expect(first.getByRole("button", { name: "Move Wagon 1 towards the head" })).toBeFocused();
  await expect(field(first, "Vehicle number").first()).toHaveValue("31 84 4950 002-0");

  await press(page, "Test without sending");
  const summary = page.getByRole("main").getByRole("alert");
  await expect(summary).toBeFocused();
  await expect(summary).toContainText("1 thing needs mending");
  await expect(summary).toContainText("/TrainRunningTechData/TrainWeight");
  await expectAccessible(page);
  await summary.getByRole("link", { name: /Section 1, Weight/ }).click();
  await expect(field(first, "Weight (t)")).toBeFocused();
  await expect(field(first, "Weight (t)")).toHaveValue("1.200");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("130");

  await press(first, "The train reverses here");
  await expect(field(second, "Role").locator(":checked")).toHaveText("At the tail, driven from the head");
  await expect(field(second, "Vehicle number").first()).toHaveValue("31 84 4950 001-2");
  await pick(second, "To", "Arnhem");
  await press(page, "Test without sending");
  await expect(page.getByRole("group", { name: /^Test only/ })).toBeFocused();
  await expect(page.getByRole("list", { name: "The verdict on each section" })).toContainText(/Utrecht.* to Arnhem/);
  expect(await isReported()).toBe(false);

  await field(page, "Test mode").uncheck();
  await press(page, "Send the message");
  await page.getByRole("link", { name: "Open the train" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(number);
  expect(await isReported()).toBe(true);
});
