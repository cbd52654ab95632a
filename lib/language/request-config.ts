import { getRequestConfig } from "next-intl/server";
import { LOCALE, messages } from "./messages";

export default getRequestConfig(() => ({ locale: LOCALE, messages, timeZone: "UTC" }));
