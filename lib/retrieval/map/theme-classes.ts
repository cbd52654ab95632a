/** The themes and their classes, in the order of the legend. The browser loads this file too. */
export const THEME_CLASSES = {
  speed: ["from-250", "from-200", "from-160", "from-120", "from-80", "under-80"],
  energy: ["ac-25", "ac-15", "dc-3", "dc-1500", "other", "several", "none"],
  "track-gauge": ["1435", "1520", "1524", "1600", "1668", "narrow", "other", "several"],
  "loading-gauge": ["gc", "g2", "gb", "ga", "g1", "other"],
  load: ["e", "d4", "d", "c", "a-b", "other"],
  protection: ["both", "etcs-only", "etcs", "class-b-only", "class-b", "no-etcs", "no-class-b", "none"],
  ten: ["high-speed", "conventional", "core", "extended-core", "comprehensive", "none"],
  manager: [],
  completeness: ["all", "from-90", "from-75", "from-50", "under-50"],
} as const;

export type Theme = keyof typeof THEME_CLASSES;
export type ClassOf<Of extends Theme> = (typeof THEME_CLASSES)[Of][number];

/** Every theme has these. None of them is ever merged with "none". */
export const SHARED_CLASSES = ["disputed", "not-applicable", "no-data", "link"] as const;
export type SharedClass = (typeof SHARED_CLASSES)[number];

const isTheme = (name: string): name is Theme => Object.hasOwn(THEME_CLASSES, name);

/** The theme that an address asks for. */
export const themeNamed = (name: string | null | undefined): Theme => (name && isTheme(name) ? name : "speed");

export const THEMES = Object.keys(THEME_CLASSES).filter(isTheme);

/** How many colours the managers share. */
export const MANAGER_COLOURS = 8;
