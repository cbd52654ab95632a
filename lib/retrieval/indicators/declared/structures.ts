import { answer } from "../../../compatibility/offers";
import { indicator } from "../declaration";

export const platformHeight = indicator({
  id: "platform-height",
  unit: "platform",
  yes: ["height-760", "height-550"],
  no: ["height-above", "height-between", "height-below", "other-height"],
  by: {
    source: "platform",
    keys: ["platformHeight"],
    read(values) {
      const heights = values.labels("platformHeight").map((label) => Number.parseInt(label, 10));
      if (heights.includes(760)) return "height-760";
      if (heights.includes(550)) return "height-550";
      if (!values.isComplete("platformHeight")) return undefined;
      const highest = Math.max(...heights);
      if (!Number.isFinite(highest)) return "other-height";
      return highest > 760 ? "height-above" : highest > 550 ? "height-between" : "height-below";
    },
  },
});

export const platformPrm = indicator({
  id: "platform-prm",
  unit: "platform",
  yes: ["prm"],
  no: ["not-prm"],
  by: {
    source: "platform",
    keys: ["platformPrmCompliant"],
    read(values) {
      const compliant = answer(values, "platformPrmCompliant");
      return compliant === undefined ? undefined : compliant ? "prm" : "not-prm";
    },
  },
});

export const boardingAid = indicator({
  id: "boarding-aid",
  unit: "platform",
  yes: ["boarding-aid"],
  open: ["zero-range"],
  no: ["no-boarding-aid"],
  by: {
    source: "platform",
    keys: ["boardingAids", "boardingAidRange"],
    read(values) {
      const [fitted, ranges] = [answer(values, "boardingAids"), values.numbers("boardingAidRange")];
      if (fitted === true || ranges.some((range) => range > 0)) return "boarding-aid";
      if (fitted === false) return "no-boarding-aid";
      return ranges.length > 0 ? "zero-range" : undefined;
    },
  },
});

export const emergencyPlan = indicator({
  id: "emergency-plan",
  unit: "tunnel",
  yes: ["plan"],
  no: ["no-plan"],
  by: {
    source: "tunnel",
    keys: ["emergencyPlan"],
    mixed: { among: ["plan", "no-plan"], gives: "disputed" },
    read(values) {
      const planned = answer(values, "emergencyPlan");
      return planned === undefined ? undefined : planned ? "plan" : "no-plan";
    },
  },
});
