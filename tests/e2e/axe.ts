import AxeBuilder from "@axe-core/playwright";

/** Without frames, the legacy mode finds the same and saves a blank page for each run. */
export const axeOn = (page) => new AxeBuilder({ page }).setLegacyMode();

export const violationsOn = async (page) => (await axeOn(page).analyze()).violations;
