import { statePlan } from "../plan";

/** A main line that changes its supply system on the way east. */
export const slovakia = statePlan({
  code: "SK",
  releases: ["2022-01-01"],
  practice: { energy: "AC 25kV-50Hz", classB: ["LS"], gauge: "GB", platformHeight: "550", altitude: 220 },
  nameEndings: ["ovce", "any", "ice", "ová"],
  towns: {
    Bratislava: [48.159, 17.106],
    Trenčín: [48.896, 18.052],
    Žilina: [49.227, 18.746],
    Poprad: [49.06, 20.293],
    Košice: [48.723, 21.269],
    "Nové Zámky": [47.995, 18.175],
    Zvolen: [48.569, 19.119],
  },
  lines: [
    { grade: "main", towns: ["Kúty hranica", "Bratislava", "Nové Zámky", "Szob határ"], gauge: "GC" },
    { grade: "main", towns: ["Bratislava", "Trenčín", "Žilina"], etcs: "1" },
    { grade: "main", towns: ["Žilina", "Poprad", "Košice"], energy: "DC 3kV", speed: 120, altitude: 800 },
    { grade: "branch", towns: ["Nové Zámky", "Zvolen", "Košice"], altitude: 400 },
  ],
});
