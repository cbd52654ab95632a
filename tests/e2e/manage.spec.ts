import { writeFileSync } from "node:fs";
import path from "node:path";
import { addAccount, signIn } from "../support/accounts";
import { rinf } from "../support/portal";
import { violationsOn } from "./axe";
import { expect, test, withPortal } from "./portals";

const soon = new Date(Date.now() + 20 * 86_400_000).toISOString().slice(0, 10);

const point = (id, kilometre) => `<OperationalPoint><OPName Value="Town ${id}"/><UniqueOPID Value="${id}"/>
  <OPTafTapCode IsApplicable="NYA"/><OPType Value="10"/><OPGeographicLocation Longitude="-1.5" Latitude="${52 + kilometre / 111}"/>
  <OPRailwayLocation Kilometer="${kilometre}" NationalIdentNum="L"/></OperationalPoint>`;

const FILE = `<RINFData><MemberStateCode Code="UK" Version="1"/>${point("UKA", 0)}${point("UKB", 16.09)}
  <SectionOfLine ValidityDateEnd="${soon}"><SOLIMCode Value="0070"/><SOLLineIdentification Value="L"/><SOLOPStart Value="UKA"/>
  <SOLOPEnd Value="UKB"/><SOLLength Value="16.09"/><SOLNature Value="10"/><SOLTrack><SOLTrackIdentification Value="1"/>
  <SOLTrackDirection Value="30"/><SOLTrackParameter ID="IPP_MaxSpeed" IsApplicable="Y" Value="201"/></SOLTrack></SectionOfLine></RINFData>`;

test("an approver sees the deadlines, confirms, and gives the state its settings", ({ page }) =>
  withPortal(async (url, folder) => {
    writeFileSync(path.join(folder, "uk.xml"), FILE);
    expect(rinf(folder, "import", path.join(folder, "uk.xml")).status).toBe(0);
    await signIn(page, url, addAccount(folder, "approver", { state: "UK" }));

    await page.goto(`${url}/manage`);
    await expect(page.getByText(/The next update is due in \d+ days/)).toBeVisible();
    await expect(page.getByText("1 point or section expires in the next three months.")).toBeVisible();
    await page.getByRole("button", { name: "Confirm: nothing changed" }).click();
    await page.getByRole("button", { name: "Yes, confirm" }).click();
    await expect(page.getByRole("definition").filter({ hasText: "Confirmed, nothing changed" })).toBeVisible();
    expect(await violationsOn(page)).toEqual([]);

    await page.getByRole("link", { name: "Settings of United Kingdom" }).click();
    await page.getByRole("textbox", { name: "Responsible body" }).fill("<b>The body</b>");
    await page.getByLabel("Name of 0070").fill("Example Rail");
    await page.getByLabel("Month").selectOption("October");
    await page.getByLabel(/speeds in mph/).check();
    await page.getByRole("button", { name: "Save the settings" }).click();
    await expect(page.getByText("Saved.")).toBeVisible();
    expect(await violationsOn(page)).toEqual([]);

    await page.goto(`${url}/manage`);
    await expect(page.getByRole("definition").filter({ hasText: /^1 Oct \d{4}$/ })).toBeVisible();
    await page.getByRole("link", { name: "Line L, Town UKA to Town UKB" }).click();
    for (const text of ["125 mph (201 km/h)", "mile 10.00 (km 16.09)", "Example Rail (0070)"])
      await expect(page.getByText(text).first()).toBeVisible();
    await page.goto(`${url}/states/UK`);
    await expect(page.getByText("Responsible body: <b>The body</b>")).toBeVisible();
  }));

test("an editor goes from what expires and what is missing straight into a draft", ({ page }) =>
  withPortal(async (url, folder) => {
    writeFileSync(path.join(folder, "uk.xml"), FILE);
    expect(rinf(folder, "import", path.join(folder, "uk.xml")).status).toBe(0);
    await page.goto(`${url}/points/UKA?date=2020-01-01`);
    await expect(page.getByText(/This date is before the first release of UK-0070/)).toBeVisible();
    await signIn(page, url, addAccount(folder, "editor", { datasets: ["UK-0070"] }));

    await page.goto(`${url}/manage`);
    await page.getByRole("button", { name: "Renew in a draft" }).click();
    await expect(page.getByLabel("Present last day")).toHaveValue(soon);
    await expect(page.getByRole("listitem").filter({ hasText: "Town UKA" })).toBeVisible();
    await page.getByLabel("New last day").fill("2020-01-01");
    await page.getByRole("button", { name: "Renew", exact: true }).click();
    await expect(page.getByRole("link", { name: /must be later than the present one/ })).toBeVisible();
    await page.getByLabel("New last day").fill("2099-12-31");
    await page.getByRole("button", { name: "Renew", exact: true }).click();
    await expect(page.getByText(/Renewed 1 point or section whose last day was/)).toBeVisible();
    await expect(page.getByLabel("Present last day")).toHaveValue("2099-12-31");

    await page.goto(`${url}/manage`);
    await page
      .getByRole("link", { name: /^Fill in/ })
      .first()
      .click();
    await expect(page.getByRole("link", { name: "Download" })).toBeVisible({ timeout: 60_000 });
    await page.getByRole("link", { name: "Back to the check report" }).click();
    await page.getByText("Let the release take effect on another day").click();
    await page.getByLabel("Takes effect on").fill("2098-03-01");
    await page.getByRole("button", { name: "Change the day" }).click();
    await expect(page.getByText("The release takes effect on 1 Mar 2098")).toBeVisible();
    await expect(page.getByText("Ready", { exact: true })).toBeVisible({ timeout: 60_000 });
    expect(await violationsOn(page)).toEqual([]);
  }));
