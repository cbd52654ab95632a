import { once } from "node:events";
import { createServer } from "node:http";
import { addAccount, authenticatorCode, PASSWORD, tryRole } from "../support/accounts";
import { violationsOn } from "./axe";
import { expect, test, withPortal } from "./portals";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const fill = (page, label, text) => page.getByLabel(label, { exact: true }).fill(text);
const shownOnce = (page, name) => page.getByRole("group", { name }).locator("code").innerText();
const accessible = async (page) => expect(await violationsOn(page)).toEqual([]);

async function choose(page, item) {
  await page.getByRole("button", { name: /Signed in as/ }).click();
  await page.getByRole("navigation", { name: "Account" }).getByText(item).click();
}

async function setPassword(page, repeated = PASSWORD) {
  await fill(page, "New password", PASSWORD);
  await fill(page, "New password again", repeated);
  await press(page, "Set the password and sign in");
}

test("an administrator invites a colleague, who sets up a second factor and a token", async ({ page }) => {
  await withPortal(async (url, folder) => {
    await page.goto(`${url}/invitation/${addAccount(folder, "admin").key}`);
    await setPassword(page, "something else entirely");
    await expect(page.getByRole("alert").filter({ hasText: "The two passwords differ." })).toBeFocused();
    await accessible(page);
    await setPassword(page);

    await expect(page.getByRole("button", { name: "Make the invitation link" })).toBeEnabled();
    await fill(page, "Email address", "ada@example.org");
    await page.getByRole("combobox", { name: "Role" }).selectOption("Approver");
    await page.getByRole("combobox", { name: "Member state" }).selectOption("Greece");
    await press(page, "Make the invitation link");
    const link = await shownOnce(page, "Link for ada@example.org");
    await expect(page.getByRole("row", { name: "ada@example.org Approver: Greece No password yet" })).toBeVisible();
    await accessible(page);

    await page.getByRole("link", { name: "admin@example.org" }).click();
    await press(page, "Disable the account");
    await expect(page.getByRole("alert").filter({ hasText: "last administrator" })).toBeVisible();
    await accessible(page);
    await choose(page, "Audit log");
    await expect(page.getByRole("row", { name: /admin@example.org Added an account.* ada@example.org/ })).toBeVisible();
    await accessible(page);

    await page.goto(link);
    await setPassword(page);
    await page.waitForURL(`${url}/manage`);
    await choose(page, "Your account");
    await fill(page, "Name of a new token", "Quarterly export");
    await press(page, "Make a token");
    const headers = { authorization: `Bearer ${await shownOnce(page, "Your new token")}` };
    expect((await fetch(`${url}/api/v1/drafts`, { headers })).status).toBe(200);
    await press(page, "Revoke");
    await expect(page.getByText("There are no tokens.")).toBeVisible();
    expect((await fetch(`${url}/api/v1/drafts`, { headers })).status).toBe(401);

    await fill(page, "Your password", PASSWORD);
    await press(page, "Set up a second factor");
    const key = await page.getByText("Or type this key").locator("code").innerText();
    await accessible(page);
    await fill(page, "Six-digit code", authenticatorCode(key));
    await press(page, "Turn it on");
    const [backupCode] = (await shownOnce(page, "Your backup codes")).split("\n");

    await choose(page, "Sign out");
    await page.waitForURL(/sign-in/);
    await page.goto(`${url}/audit`);
    await fill(page, "Email address", "ada@example.org");
    await fill(page, "Password", PASSWORD);
    await press(page, "Sign in");
    await fill(page, "Code", backupCode);
    await press(page, "Sign in");
    await expect(page.getByText("Who did what in your member state")).toBeVisible();
  });
});

test("a role of the demonstration is one click away", async ({ page, demonstration }) => {
  await page.goto(`${demonstration}/states`);
  await page.getByRole("link", { name: "Sign in" }).click();
  await expect(page.getByRole("button", { name: "Editor, Austria" })).toBeEnabled();
  await accessible(page);
  await press(page, "Editor, Austria");
  await page.waitForURL(`${demonstration}/states`);
  await page.goto(`${demonstration}/administration`);
  await expect(page.getByRole("main")).toContainText("(Editor: AT-DEM1). An administrator can change your role.");
});

test("the pages live within their policy, which stops a script in a page's text", async ({ page, demonstration }) => {
  const violations = [];
  await page.exposeFunction("report", (violation) => violations.push(violation));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      window.report(`${event.effectiveDirective} ${event.blockedURI}`),
    ),
  );
  for (const path of ["/", "/route", "/states/NL", "/sign-in"]) {
    const response = await page.goto(demonstration + path, { waitUntil: "networkidle" });
    expect(response.headers()).toMatchObject({ "x-content-type-options": "nosniff", "x-frame-options": "DENY" });
  }
  expect(violations).toEqual([]);

  await page.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", `<img src="data:," onerror="window.ran = 1">`),
  );
  await expect.poll(() => violations).toEqual(["script-src-attr inline"]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test("a form on another site cannot write in a signed-in visitor's name", async ({ page, demonstration }) => {
  const form = `<form method="post" action="${demonstration}/api/v1/datasets/NL-DEM1/confirm"><button>Go</button></form>`;
  const site = createServer((_, response) => response.setHeader("content-type", "text/html").end(form));
  await once(site.listen(0, "127.0.0.1"), "listening");
  try {
    await tryRole(page, demonstration, "editor-nl");
    // Another port of the same host gets the cookie sent, whatever its SameSite.
    await page.goto(`http://127.0.0.1:${site.address().port}`);
    const [response] = await Promise.all([page.waitForResponse(/confirm/), press(page, "Go")]);
    expect(response.status()).toBe(403);
  } finally {
    site.close().closeAllConnections();
  }
});
