/** Each folder of lib may import only from those named here. docs/architecture.md gives each one's job. */
const MAY_IMPORT = {
  catalogue: [],
  routing: [],
  network: ["catalogue"],
  crosswalk: ["catalogue", "network"],
  validation: ["catalogue", "network", "crosswalk"],
  compatibility: ["catalogue", "network"],
  composition: ["catalogue", "network", "compatibility"],
  demonstration: ["catalogue", "network", "compatibility", "composition"],
  comparison: ["catalogue", "network", "crosswalk", "compatibility"],
  editing: ["catalogue", "network", "crosswalk", "validation", "comparison"],
  formats: ["catalogue", "network", "validation", "compatibility", "composition", "language"],
  access: ["network", "store"],
  store: ["access", "catalogue", "network", "validation"],
  releases: ["network", "validation", "formats", "store", "demonstration"],
  drafts: ["access", "catalogue", "network", "crosswalk", "validation", "comparison", "formats", "store", "releases"],
  management: ["access", "catalogue", "network", "validation", "comparison", "store", "drafts"],
  linking: ["network", "validation", "formats", "store", "releases", "language"],
  serving: ["access", "store", "language"],
  snapshot: ["catalogue", "network", "routing", "store"],
};
const WITHOUT_IO =
  "^lib/(catalogue|network|crosswalk|validation|routing|compatibility|composition|comparison|editing|demonstration)/";

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, others]) =>
      forbid(
        `${folder}-imports-upwards`,
        { path: `^lib/${folder}/` },
        { path: "^lib/", pathNot: `^lib/(${[folder, ...others].join("|")})/` },
      ),
    ),
    forbid("no-io", { path: WITHOUT_IO }, { dependencyTypes: ["core"] }),
    forbid(
      "no-library-but-zod-and-queue",
      { path: WITHOUT_IO },
      { path: "node_modules/", pathNot: "node_modules/(zod|flatqueue)/" },
    ),
    forbid(
      "only-store-knows-the-database",
      { pathNot: "^lib/store/" },
      { path: "node_modules/(@prisma|@libsql|libsql)/|^lib/store/generated/" },
    ),
    forbid(
      "lib-knows-no-pages",
      { path: "^lib/", pathNot: "^lib/cli/serve" },
      { path: "^(app|components)/|node_modules/(next|react)/" },
    ),
    forbid("pages-leave-the-store-alone", { path: "^(app|components)/" }, { path: "^lib/(store|cli)/" }),
    forbid("components-know-no-routes", { path: "^components/" }, { path: "^app/" }),
    forbid("nothing-imports-the-command", { pathNot: "^lib/cli/" }, { path: "^lib/cli/" }),
    forbid("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    forbid("every-import-resolves", {}, { couldNotResolve: true, dependencyTypesNot: ["type-only"] }),
  ],
  options: {
    doNotFollow: { path: "node_modules|^lib/store/generated/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
