import check from "./en/check.json";
import command from "./en/command.json";
import crosswalk from "./en/crosswalk.json";
import elements from "./en/elements.json";
import findings from "./en/findings.json";
import map from "./en/map.json";
import problems from "./en/problems.json";
import reading from "./en/reading.json";
import reference from "./en/reference.json";
import route from "./en/route.json";
import shell from "./en/shell.json";

export const LOCALE = "en-GB";

export const messages = {
  check,
  command,
  crosswalk,
  elements,
  findings,
  map,
  problems,
  reading,
  reference,
  route,
  shell,
};

declare module "use-intl/core" {
  interface AppConfig {
    Messages: typeof messages;
  }
}
