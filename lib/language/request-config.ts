import { getRequestConfig } from "next-intl/server";
import { currentLanguage } from "./language";

export default getRequestConfig(() => {
  const { locale, messages } = currentLanguage();
  return { locale, messages, timeZone: "UTC" };
});
