import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium";

const MIDDLE = { x: 850, y: 470 };
const DRAGS = [
  [-300, 0],
  [0, 200],
  [300, -100],
  [250, 150],
];

/** Notes the longest time between two turns of the page's event loop. */
function watchTasks() {
  let last = performance.now();
  globalThis.longestTask = 0;
  setInterval(() => {
    globalThis.longestTask = Math.max(globalThis.longestTask, performance.now() - last);
    last = performance.now();
  }, 4);
}

/** Drags the map of Europe about with the mouse, and again two and four steps closer. */
export async function measurePanning({ date }, url) {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
    let longest = 0;
    for (const zoom of [5, 7, 9]) {
      await page.goto(`${url}/?date=${date}&view=49.5,14,${zoom}`);
      await page.waitForSelector("#map[aria-busy=false] canvas");
      await page.waitForLoadState("networkidle");
      await page.evaluate(`(${watchTasks})()`);
      const before = page.url();
      for (const [right, down] of DRAGS) {
        await page.mouse.move(MIDDLE.x, MIDDLE.y);
        await page.mouse.down();
        await page.mouse.move(MIDDLE.x + right, MIDDLE.y + down, { steps: 15 });
        await page.mouse.up();
        await page.waitForTimeout(600);
      }
      if (page.url() === before) throw new Error("The map did not move.");
      longest = Math.max(longest, await page.evaluate("longestTask"));
    }
    return [
      { name: "The longest task while panning", own: longest, peer: 100, peerName: "the budget", unit: "ms", most: 1 },
    ];
  } finally {
    await browser.close();
  }
}
