import { answers } from "./answers";
import { form } from "./form";
import { problems } from "./problems";
import { report } from "./report";
import { site } from "./site";

export const nl = { ...site, ...form, ...answers, ...report, problems };
