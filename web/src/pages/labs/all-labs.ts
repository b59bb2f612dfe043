import { dcLab } from "./dc/description";
import { fundLab } from "./fund/description";
import { lifecycleLab } from "./lifecycle/description";
import { paygLab } from "./payg/description";
import { sharingLab } from "./sharing/description";

export const LABS = [lifecycleLab, dcLab, sharingLab, paygLab, fundLab];
