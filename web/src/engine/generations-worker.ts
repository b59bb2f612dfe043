import createModule from "../../../wasm/generated/generations.js";
import { generations } from "../../../wasm/generated/known-answers.json";
import { serve } from "./solver-api";

serve(createModule, generations);
