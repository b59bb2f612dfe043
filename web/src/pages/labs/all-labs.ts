import { dcLesson } from "./dc/lesson";
import { dcViews } from "./dc/views";
import { fundLesson } from "./fund/lesson";
import { fundViews } from "./fund/views";
import { lifecycleLesson } from "./lifecycle/lesson";
import { lifecycleViews } from "./lifecycle/views";
import { paygLesson } from "./payg/lesson";
import { paygViews } from "./payg/views";
import type { Lab } from "./shared/description";
import { sharingLesson } from "./sharing/lesson";
import { sharingViews } from "./sharing/views";

export const LABS: Lab[] = [
  { ...lifecycleLesson, ...lifecycleViews },
  { ...dcLesson, ...dcViews },
  { ...sharingLesson, ...sharingViews },
  { ...paygLesson, ...paygViews },
  { ...fundLesson, ...fundViews },
];
