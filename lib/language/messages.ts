import access from "./en/access.json";
import api from "./en/api.json";
import board from "./en/board.json";
import borders from "./en/borders.json";
import briefing from "./en/briefing.json";
import changes from "./en/changes.json";
import check from "./en/check.json";
import command from "./en/command.json";
import composer from "./en/composer.json";
import composition from "./en/composition.json";
import crosswalk from "./en/crosswalk.json";
import decisions from "./en/decisions.json";
import design from "./en/design.json";
import drafts from "./en/drafts.json";
import editing from "./en/editing.json";
import elements from "./en/elements.json";
import ertms from "./en/ertms.json";
import findings from "./en/findings.json";
import fleet from "./en/fleet.json";
import indicators from "./en/indicators.json";
import installations from "./en/installations.json";
import linking from "./en/linking.json";
import manage from "./en/manage.json";
import map from "./en/map.json";
import monitoring from "./en/monitoring.json";
import operating from "./en/operating.json";
import orders from "./en/orders.json";
import planning from "./en/planning.json";
import problems from "./en/problems.json";
import reach from "./en/reach.json";
import reading from "./en/reading.json";
import receiving from "./en/receiving.json";
import reference from "./en/reference.json";
import reports from "./en/reports.json";
import route from "./en/route.json";
import rules from "./en/rules.json";
import search from "./en/search.json";
import shell from "./en/shell.json";
import strip from "./en/strip.json";
import train from "./en/train.json";
import watches from "./en/watches.json";
import workbook from "./en/workbook.json";

export const LOCALE = "en-GB";

export const messages = {
  access,
  api,
  board,
  borders,
  briefing,
  changes,
  check,
  command,
  composer,
  composition,
  crosswalk,
  decisions,
  design,
  drafts,
  editing,
  elements,
  ertms,
  findings,
  fleet,
  indicators,
  installations,
  linking,
  manage,
  map,
  monitoring,
  operating,
  orders,
  planning,
  problems,
  reach,
  reading,
  receiving,
  reference,
  reports,
  route,
  rules,
  search,
  shell,
  strip,
  train,
  watches,
  workbook,
};

declare module "use-intl/core" {
  interface AppConfig {
    Messages: typeof messages;
  }
}
