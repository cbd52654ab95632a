import { statePlan } from "../plan";

/** DC in the north and AC in the south, with a main line that heavy trains must take slowly. */
export const czechia = statePlan({
  code: "CZ",
  releases: ["2022-01-01", "2023-12-10"],
  practice: { energy: "DC 3kV", classB: ["LS"], gauge: "GC", platformHeight: "550", altitude: 300 },
  nameEndings: ["ice", "ov", "ín", "any", "ovíce"],
  towns: {
    Praha: [50.083, 14.436],
    Děčín: [50.773, 14.201],
    "Ústí nad Labem": [50.66, 14.045],
    Kolín: [50.025, 15.214],
    Pardubice: [50.032, 15.756],
    "Česká Třebová": [49.897, 16.447],
    Brno: [49.191, 16.613],
    Břeclav: [48.754, 16.893],
    Olomouc: [49.593, 17.278],
    Ostrava: [49.851, 18.268],
    Plzeň: [49.743, 13.388],
    Tábor: [49.414, 14.677],
    "České Budějovice": [48.975, 14.488],
    Jihlava: [49.416, 15.599],
    Liberec: [50.761, 15.046],
    "Hradec Králové": [50.215, 15.81],
  },
  lines: [
    {
      grade: "main",
      towns: ["Schöna Grenze", "Děčín", "Ústí nad Labem", "Praha", "Kolín", "Pardubice", "Česká Třebová"],
      upgrade: { on: "2023-12-10", etcs: "2" },
    },
    {
      grade: "main",
      towns: ["Česká Třebová", "Brno", "Břeclav", "Břeclav hranice"],
      energy: "AC 25kV-50Hz",
      etcs: "2",
    },
    { grade: "main", towns: ["Břeclav", "Kúty hranica"], energy: "AC 25kV-50Hz" },
    { grade: "main", towns: ["Česká Třebová", "Olomouc", "Ostrava", "Zebrzydowice granica"], loadSpeed: 80 },
    { grade: "secondary", towns: ["Praha", "Plzeň"], energy: "AC 25kV-50Hz", tunnels: { Praha: 4100 } },
    { grade: "branch", towns: ["Plzeň", "Furth im Wald Grenze"] },
    {
      grade: "secondary",
      towns: ["Praha", "Tábor", "České Budějovice", "Summerau Grenze"],
      energy: "AC 25kV-50Hz",
      load: "D3",
    },
    { grade: "branch", towns: ["Plzeň", "České Budějovice", "Jihlava", "Brno"], altitude: 520 },
    { grade: "branch", towns: ["Pardubice", "Hradec Králové", "Liberec", "Děčín"], classB: [] },
  ],
});
