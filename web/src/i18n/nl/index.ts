import { answers } from "./answers";
import { form } from "./form";
import { fund } from "./fund";
import { problems } from "./problems";
import { report } from "./report";
import { site } from "./site";

export const nl = { ...site, ...form, ...fund, ...answers, ...report, problems };
