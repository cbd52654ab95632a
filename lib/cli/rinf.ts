#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import { ROLES } from "../access/permissions";
import type { AccountOptions } from "./accounts";
import { datasetId, day, repeated, table1Numbers, wholeNumber } from "./arguments";
import type { BackupOptions } from "./backup";
import { checkDatabaseUrl } from "./database-url";
import type { DiffOptions } from "./diff";
import type { ExportOptions } from "./export";
import type { FileOptions } from "./files";
import type { GenerateOptions } from "./generate";
import type { RouteOptions } from "./route";
import type { ServeOptions } from "./serve";
import type { SyncOptions } from "./sync";

const program = new Command("rinf")
  .description(
    "The register of railway infrastructure. RINF_DATA names its folder (default ./data), and DATABASE_URL a PostgreSQL database.",
  )
  .hook("preAction", async () => {
    if (process.env.RINF_LANGUAGE) (await import("../language/translations")).speakLanguages();
    await checkDatabaseUrl();
  })
  .showHelpAfterError("Run the command with --help to see how it is called.")
  .exitOverride();

const command = (usage: string, description: string, parent = program): Command =>
  parent.command(usage).description(description).option("--json", "print the result as JSON");
const edition = (): Option =>
  new Option("--edition <number>", "an earlier edition of the register").argParser(wholeNumber(0, 1e9));

const checking = (usage: string, description: string): Command =>
  command(usage, description)
    .option("--strict", "refuse a file in which required values are missing")
    .option("--all", "list every cause of findings, with examples")
    .addOption(
      new Option("--network <type>", "the network type of tracks that state none").choices([
        "TEN HS",
        "TEN CR",
        "off-TEN",
      ]),
    )
    .addOption(
      new Option("--status <status>", "the status of elements that state none").choices(["TSI-verified", "existing"]),
    )
    .option(
      "--require <number>",
      "an optional parameter of Table 1 that the state requires (repeatable)",
      table1Numbers,
    );

command("serve", "serve the portal")
  .option("--port <number>", "the port", wholeNumber(0, 65535), 3000)
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .option("--demo", "show the demonstration network, and not your own data")
  .option("--demo-while-empty", "show the demonstration network until your first import or account")
  .option("--dev", "in a checkout: compile the pages as they are edited")
  .action(async (options: ServeOptions) => (await import("./serve")).serve(options));

checking("import <files...>", "check XML, Turtle, xlsx, CSV or zip files, and publish them")
  .option("--dataset <id>", "the dataset that the file replaces or makes", datasetId)
  .option("--published <date>", "the day from which it is effective (default: today)", day)
  .option("--allow-empty", "let a file without sections empty its dataset")
  .action(async (files: string[], options: FileOptions) => {
    // Started first, so that both threads load their code at the same time.
    const { staging, stop } = (await import("./staging-thread")).startStagingThread();
    process.exitCode = await (await import("./import")).importFiles(staging, files, options).finally(stop);
  });

checking("validate <files...>", "make the same checks, and store nothing").action(
  async (files: string[], options: FileOptions) => {
    process.exitCode = await (await import("./validate")).validateFiles(files, options);
  },
);

command("export", "write a whole release to a file")
  .requiredOption("--dataset <id>", "the dataset, such as NL-0084")
  .addOption(
    new Option("--format <format>", "the file's format")
      .choices(["xml", "xlsx", "csv", "geojson", "ttl"])
      .default("xml"),
  )
  .addOption(edition())
  .requiredOption("--out <file>", "the file to write")
  .action(async (options: ExportOptions) => (await import("./export")).exportToFile(options));

command("diff <old> <new>", "compare two files by meaning, and store nothing")
  .option("--all", "list every change, those of validity dates too")
  .action(async (old: string, current: string, options: DiffOptions) => {
    process.exitCode = await (await import("./diff")).diff(old, current, options);
  });

command("route <from> <to>", "find a route between two point ids, and check a train on it")
  .option("--via <id>", "a point on the way (repeatable)", repeated)
  .option("--via-list <file>", "a text file of points on the way: ids, names or TAF codes")
  .option("--train <file>", "a JSON file that describes the train")
  .option("--change <id=file>", "from this point on, the train is the one in this file (repeatable)", repeated)
  .option("--stop <id>", "a passenger stop, whose platforms are checked (repeatable)", repeated)
  .option("--stops-everywhere", "stop at every station and halt on the way")
  .option("--stabling <id>", "a point whose sidings are checked (repeatable)", repeated)
  .option("--avoid-point <id>", "a point to keep clear of (repeatable)", repeated)
  .option("--avoid-section <id>", "a section to keep clear of (repeatable)", repeated)
  .option("--avoid-state <code>", "a state to keep clear of, such as BE (repeatable)", repeated)
  .option("--alternatives", "list up to three other routes")
  .addOption(new Option("--prefer <what>", "which way to take").choices(["no-failures", "shortest", "fewest-unknowns"]))
  .option("--date <date>", "the day of the journey (default: today)", day)
  .addOption(edition())
  .option("--all", "list every finding")
  .action(async (from: string, to: string, options: RouteOptions) => {
    process.exitCode = await (await import("./route")).route(from, to, options);
  });

command("generate", "write an invented network of any size as XML files")
  .option("--points <number>", "roughly how many operational points", wholeNumber(50, 2_000_000))
  .option("--seed <number>", "another seed gives other values", wholeNumber(0, 2 ** 31))
  .requiredOption("--out <folder>", "the folder to write to")
  .action(async (options: GenerateOptions) => (await import("./generate")).generate(options));

command("sync [url]", "take a state's new releases from the portal at that address, or else from the saved sources")
  .option("--state <code>", "the member state, such as NL")
  .option("--schedule", "let the running portal ask this source regularly")
  .action(async (url: string | undefined, options: SyncOptions) => {
    process.exitCode = await (await import("./sync")).sync(url, options);
  });

command("backup <file>", "write the whole register, with its history and accounts, to one file").action(
  async (file: string, options: BackupOptions) => (await import("./backup")).backup(file, options),
);

command("restore <file>", "check a backup, and make it the register")
  .option("--replace", "overwrite a register that holds releases or accounts")
  .action(async (file: string, options: BackupOptions) => {
    process.exitCode = await (await import("./backup")).restore(file, options);
  });

command("verify", "check that the database is sound, and that every release is as it was published").action(
  async (options: BackupOptions) => {
    process.exitCode = await (await import("./backup")).verify(options);
  },
);

const user = program.command("user").description("make accounts");

command("add <email>", "make an account, and print the link that sets its password", user)
  .addOption(new Option("--role <role>", "what the account may do").choices(ROLES).makeOptionMandatory())
  .option("--dataset <id>", "an editor's dataset (repeatable)", repeated)
  .option("--state <code>", "an approver's member state, such as NL")
  .option("--company <code>", "an undertaking's company code")
  .action(async (email: string, options: AccountOptions) => (await import("./accounts")).addUser(email, options));

command("link <email>", "print a new link, for a forgotten password", user)
  .option("--remove-second-factor", "for an authenticator that is lost")
  .action(async (email: string, options: AccountOptions) => (await import("./accounts")).linkUser(email, options));

command("create <email>", "print a new API token for an account", program.command("token").description("make tokens"))
  .option("--name <text>", "what the token is for")
  .action(async (email: string, options: AccountOptions) => (await import("./accounts")).makeToken(email, options));

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    (await import("./failures")).explainFailure(error, process.argv.includes("--json"));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  // A start that has failed may have left timers or connections open.
  setTimeout(() => process.exit(), 1000).unref();
}
