import { planner } from "../../../wasm/generated/known-answers.json";
import createModule from "../../../wasm/generated/planner.js";
import { serve } from "./solver-api";

serve(createModule, planner);
