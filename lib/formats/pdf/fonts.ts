import path from "node:path";

/** Paths of TrueType files. The glyphs that are used are embedded. */
export interface Fonts {
  readonly regular: string;
  readonly bold: string;
}

/** Inter has the Latin, Greek and Cyrillic letters of all member states. */
export function fontsIn(packageRoot: string): Fonts {
  // Asked for at run time: the bundler would not keep a path to a file.
  const { resolve } = process.getBuiltinModule("node:module").createRequire(path.join(packageRoot, "package.json"));
  const weight = (name: string): string => resolve(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`);
  return { regular: weight("400Regular"), bold: weight("600SemiBold") };
}
