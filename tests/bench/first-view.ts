import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium";

const GEOMETRY = /\/map\/geometry/;

/** Everything that crosses the wire until the map of Europe is drawn, and then for a change of theme. */
export async function measureFirstView({ date }, url) {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    const addresses = new Map();
    let transfers = [];
    session.on("Network.requestWillBeSent", ({ requestId, request }) => addresses.set(requestId, request.url));
    session.on("Network.loadingFinished", ({ requestId, encodedDataLength }) =>
      transfers.push({ address: addresses.get(requestId), bytes: encodedDataLength }),
    );
    const kilobytes = (pattern = /./) =>
      transfers.reduce((sum, { address, bytes }) => sum + (pattern.test(address) ? bytes : 0), 0) / 1000;

    await page.goto(`${url}/?date=${date}`);
    await page.waitForSelector("#map[aria-busy=false] canvas");
    await page.waitForLoadState("networkidle");
    const [everything, geometry] = [kilobytes(), kilobytes(GEOMETRY)];
    if (geometry === 0) throw new Error("The first view loaded no geometry.");

    transfers = [];
    const theme = page.waitForResponse(/\/map\/themes\/energy/);
    await page.getByLabel("Colour by").selectOption("Energy supply");
    await (await theme).finished();
    await page.waitForSelector("#map[aria-busy=false] canvas");
    return [
      {
        name: "First view of Europe, with scripts and font",
        own: everything,
        peer: 500,
        peerName: "the budget",
        unit: "kB",
        most: 1,
      },
      {
        name: "Geometry loaded by a change of theme",
        own: kilobytes(GEOMETRY),
        peer: geometry,
        peerName: "the first view's",
        unit: "kB",
        most: 0,
      },
    ];
  } finally {
    await browser.close();
  }
}
