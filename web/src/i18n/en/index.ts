import { answers } from "./answers";
import { form } from "./form";
import { fund } from "./fund";
import { problems } from "./problems";
import { report } from "./report";
import { site } from "./site";
import { views } from "./views";

export const en = { ...site, ...form, ...views, ...fund, ...answers, ...report, problems };

export type Messages = typeof en;
