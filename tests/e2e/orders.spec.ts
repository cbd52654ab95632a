import { MOST_CHARACTERS } from "../../lib/operations/orders/forms";
import { tryRole } from "../support/accounts";
import { expectAccessible } from "./map-page";
import { expect, test } from "./portals";

const A4 = [595, 842];

async function printedPages(page) {
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  return Array.from(pdf.matchAll(/\/MediaBox \[0 0 (\S+) (\S+)\]/g), ([, ...size]) => size.map(Math.round));
}

test("a signaller holds a train with order 03, and only its own order 04 frees it", async ({ page, demonstration }) => {
  const record = () => page.getByRole("button", { name: "Record the order" }).click();
  const sheet = page.getByRole("article");
  await tryRole(page, demonstration, "editor-at");
  await page.goto(`${demonstration}/orders`);
  await page.getByRole("link", { name: "Order 03: Obligation to remain at standstill" }).first().click();
  await expect(page.getByLabel("Time")).toHaveValue(/^\d\d:\d\d$/);
  await page.getByLabel("Signal box").fill("Desk 1");
  await page.getByLabel("Train number").fill("04711");
  await page.getByLabel("On track").fill("2");
  await page.getByRole("combobox", { name: "Operational point" }).fill("Wien");
  await page.getByRole("option", { name: /Wien/ }).first().click();
  await page.getByLabel("Signal", { exact: true }).fill("A12");
  await record();
  await expect(sheet).toContainText(/Wien.*, signal A12/);
  await expect(sheet).toContainText("no signalling system");
  expect(await printedPages(page)).toEqual([A4]);

  await page.getByRole("link", { name: "Revoke with order 04" }).click();
  await expect(page.getByLabel("Time")).toHaveValue(/^\d\d:\d\d$/);
  await page.getByLabel("Train number").fill("4712");
  await record();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("holds train 4711, not train 4712");
  await expectAccessible(page);

  await page.getByLabel("Train number").fill("4711");
  await page.getByLabel("2. Additional instructions").check();
  await page.getByLabel("Wording of box 2").fill("Report when moving.");
  await record();
  await expect(sheet).toContainText("Report when moving.");

  await page.getByRole("link", { name: "All orders for 4711" }).click();
  const [revocation, standstill] = [1, 2].map((row) => page.getByRole("row").nth(row));
  const number = Number(await standstill.getByRole("cell").first().textContent());
  await expect(revocation).toContainText(`Order 03 is revoked: authorisation number ${number}`);
  await expect(standstill).toContainText(`Revoked by no. ${number + 1}`);
});

test("the fullest forms print on one page, in the longest language", async ({ page, demonstration }) => {
  const full = (field) => "WORKS ON TRACK ".repeat(40).slice(0, MOST_CHARACTERS[field]);
  const at = { point: "NLDEMO001", kilometre: full("kilometre"), signal: full("signal") };
  const head = {
    signalBox: full("signalBox"),
    date: "2024-01-25",
    time: "09:30",
    trainNumber: "1",
    at,
    track: full("track"),
  };
  const limit = { speed: 100, from: at, to: at };
  const texts = { examineLine: full("phrase"), reportTo: full("phrase"), additional: full("text") };
  await tryRole(page, demonstration, "undertaking");
  for (const [type, instructions] of [
    ["02", { ...texts, maximumSpeed: [limit, limit], srSpeed: 100, srDistance: 1000 }],
    ["05", { ...texts, maximumSpeed: [limit, limit, limit], runOnSight: { from: at, to: at } }],
  ]) {
    const made = await page.request.post(`${demonstration}/api/v1/orders`, { data: { type, ...head, instructions } });
    await page.goto(`${demonstration}/orders/${(await made.json()).id}?lang=de`);
    await expect(page.getByRole("article")).toContainText(`ETCS-Befehl ${type}`);
    expect(await printedPages(page)).toEqual([A4]);
  }
});
