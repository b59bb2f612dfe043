import { savers } from "../../../wasm/generated/known-answers.json";
import createModule from "../../../wasm/generated/savers.js";
import { serve } from "./solver-api";

serve(createModule, savers);
