import { writtenOrderSchema } from "../../operations/orders/order";
import { logFilterSchema, logPageSchema, orderRequestSchema } from "../../operations/orders/requests";
import { listOf } from "../answers/parts";
import { orReport, type Subject } from "../operation";

const own = {
  access: "editor",
  description: "An account of a railway undertaking will do as well. Each has its own organisation's log alone.",
} as const;

export const orders: Subject = {
  name: "Written orders",
  description:
    "The written orders of ERTMS operation, for preparation and training. The portal is no signalling system.",
  operations: ({ from }) => ({
    "POST /orders": {
      summary: "Record a written order, and give it its authorisation number",
      ...own,
      body: [
        orderRequestSchema,
        {
          type: "01",
          signalBox: "Training desk 1",
          date: "2024-01-25",
          time: "09:30",
          trainNumber: "47110",
          at: { point: from, signal: "1204" },
          track: "2",
          instructions: {
            passEoa: { signal: "1204" },
            maximumSpeed: [{ speed: 20, from: { kilometre: "12.4" }, to: { kilometre: "13.1" } }],
          },
        },
      ],
      statuses: [201],
      answer: writtenOrderSchema,
      refusals: [409, 422],
    },
    "GET /orders": orReport({
      summary: "Read the log of written orders, newest first",
      ...own,
      parameters: [logFilterSchema, logPageSchema],
      answer: listOf(writtenOrderSchema),
    }),
    "GET /orders/{id}": { summary: "Read a written order", ...own, answer: writtenOrderSchema },
  }),
};
