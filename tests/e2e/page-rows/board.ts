import { freightMessage, journeySection } from "../../support/composition";

/** From Amsterdam to Arnhem. */
const SECTION = journeySection({
  origin: { country: "NL", primaryCode: "99998" },
  destination: { country: "NL", primaryCode: "99987" },
  responsibleRu: "DEM9",
  train: { brakingRatio: 70 },
});
const MESSAGE = freightMessage({ messageId: "every-page", sender: "DEM9", recipient: "DEM1", sections: [SECTION] });

export default [
  {
    persona: "undertaking",
    prepare: async ({ post }) => ({ id: (await post("messages", MESSAGE)).trainId }),
    rows: { "/trains": {}, "/trains/[id]": {} },
  },
];
