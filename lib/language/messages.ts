import access from "./en/access.json";
import changes from "./en/changes.json";
import drafts from "./en/drafts.json";
import editing from "./en/editing.json";
import manage from "./en/manage.json";
import workbook from "./en/workbook.json";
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
  access,
  changes,
  drafts,
  editing,
  manage,
  workbook,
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
