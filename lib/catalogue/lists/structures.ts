import { codeList } from "../code-list";

export const rollingStockFireCategories = codeList("RollingStockFireCategories", "rolling-stock-fire/rinf", [
  ["10", "A", "A"],
  ["20", "B", "B"],
  ["30", "none", "N"],
]);

export const platformHeights = codeList("PlatformHeights", "platform-heights/rinf", [
  ["10", "250", "other"],
  ["20", "280", "other"],
  ["30", "550", "550"],
  ["40", "760", "760"],
  ["50", "300-380", "other"],
  ["60", "200", "other"],
  ["70", "580", "other"],
  ["80", "680", "other"],
  ["90", "685", "other"],
  ["100", "730", "other"],
  ["110", "840", "other"],
  ["120", "900", "other"],
  ["130", "915", "other"],
  ["140", "920", "other"],
  ["150", "960", "other"],
  ["160", "1100", "other"],
  ["170", "other", "other"],
]);
