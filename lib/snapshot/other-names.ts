/** By a word as the registers write it, what people also call it. All are folded, as by `foldName`. */
const ALSO_CALLED: Readonly<Record<string, readonly string[]>> = {
  antwerpen: ["antwerp", "anvers"],
  athina: ["athens", "athen", "athene", "athenes", "aten"],
  brugge: ["bruges"],
  bruxelles: ["brussels", "bryssel"],
  bucuresti: ["bucharest", "bukarest", "bucarest", "boekarest"],
  "den haag": ["the hague", "la haye"],
  firenze: ["florence", "florenz", "florens"],
  genova: ["genoa", "genua", "genes"],
  gent: ["ghent", "gand"],
  goteborg: ["gothenburg", "gotenburg"],
  hannover: ["hanover", "hanovre"],
  kobenhavn: ["copenhagen", "kopenhagen", "copenhague", "kopenhamn"],
  koln: ["cologne", "keulen", "koeln"],
  liege: ["luik", "luttich"],
  lisboa: ["lisbon", "lissabon", "lisbonne"],
  luxembourg: ["luxemburg"],
  milano: ["milan", "mailand", "milaan"],
  munchen: ["munich", "muenchen"],
  napoli: ["naples", "neapel", "napels"],
  nurnberg: ["nuremberg", "nuernberg"],
  oostende: ["ostend", "ostende"],
  plzen: ["pilsen"],
  praha: ["prague", "prag", "praag", "praga"],
  roma: ["rome", "rom"],
  sevilla: ["seville"],
  torino: ["turin", "turijn"],
  venezia: ["venice", "venedig", "venise", "venetie"],
  warszawa: ["warsaw", "warschau", "varsovie"],
  wien: ["vienna", "vienne", "wenen"],

  gk: ["glavni kolodvor"],
  hbf: ["hauptbahnhof"],
  "hl n": ["hlavni nadrazi"],
  "hl st": ["hlavna stanica"],
};

const REGISTERED = new Map(
  Object.entries(ALSO_CALLED).flatMap(([word, others]) => others.map((other) => [other, word] as const)),
);
const OTHER_NAME = new RegExp(`(?<=^| )(?:${[...REGISTERED.keys()].join("|")})(?= |$)`, "g");

/** "prague hlavni nadrazi" becomes "praha hl n". */
export const asRegistered = (folded: string): string =>
  folded.replace(OTHER_NAME, (other) => REGISTERED.get(other) ?? other);
