import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

export async function violationsOn(page, tags = undefined) {
  // The title streams in after the page, also when a page is refreshed.
  await expect(page).toHaveTitle(/./);
  // Without frames, the legacy mode finds the same and saves a blank page. Describing what passes takes longest.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  return (await (tags ? axe.withTags(tags) : axe).analyze()).violations;
}
