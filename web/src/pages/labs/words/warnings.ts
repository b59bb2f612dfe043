import type { Problem } from "../../../engine/types";
import { explain } from "../../../i18n";
import { words } from ".";

/** Warnings that only the labs meet. In English they have the core's own sentence. */
const DUTCH: Record<string, string> = {
  stand_ins:
    "Het artikel geeft niet alles, zoals de herstelplannen. Daarvoor gebruiken wij aannames: verwacht het patroon, niet de cijfers.",
  cannot_be_restored:
    "In sommige jaren is een fonds niet te herstellen, ook niet met de hoogste premie en een korting van 90%.",
  no_net_income:
    "In sommige jaren nemen de premies een heel loon, dus de welvaartseffecten zeggen weinig.",
  no_such_person: "Deze inkomensgroep bestaat niet, dus er wordt geen geschiedenis gevolgd.",
  paths_rounded: "Het aantal paden is afgerond op een veelvoud van vier.",
  regression_breakdown: "De regressiemethode is ontspoord. Haar welvaartseffecten zeggen niets.",
  no_extra_contribution: "Geen premie tot 100% maakt dit profiel goed.",
  implied_at_bound: "De bijbehorende risicoaversie ligt op de rand van wat is doorzocht.",
  systematic_wage_risk_only:
    "De gevoeligheid voor aandelen geeft al meer loonrisico dan is ingesteld. Het loon heeft dat risico en geen ander.",
  plan_without_bonds:
    "Er is geen obligatie in het aanbod, dus het profiel houdt kas in plaats van obligaties.",
  approximate_policy:
    "Naast een staatspensioen is het blijvende loon een tweede toestand, die het beleid alleen benadert. De welvaart is dus een ondergrens.",
  restrictions_bind:
    "De schatting ligt op de rand van wat is toegestaan. De standaardfouten nemen dat als gegeven.",
  negative_real_rate:
    "In deze steekproef bracht kas minder op dan de inflatie, en de markt neemt aan dat dat altijd zo blijft.",
};

export function explainInLab(problem: Problem): string {
  return words(explain(problem), DUTCH[problem.code] ?? explain(problem));
}
