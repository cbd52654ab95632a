/** For modules whose schemas reach the browser. Zod would try `eval` there, which the content security policy reports. */
import { z } from "zod";

if (typeof window !== "undefined") z.config({ jitless: true });
