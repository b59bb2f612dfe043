import type { Problem } from "../../../engine/types";
import { explainPlainly } from "../../../i18n";
import { SCHEMAS, schemaAt } from "../shared/schema";
import { inPhrases, translated, words } from ".";

/** Problems that only the labs meet, or meet in another sense. In English they have the core's own sentence. */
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
  no_means: "Zo blijft er niets over om van te leven.",
  not_converged:
    "De zoektocht eindigde niet overal op een duidelijke top, dus de cijfers zijn ruwer.",
  other_model: "Het hoort bij een ander model; open het in dat lab.",
  unknown_output: "Een gevraagde uitkomst bestaat niet.",
  years_without_income:
    "Sommige pensioenjaren kunnen zonder inkomen blijven. Die tellen niet mee in de welvaart.",
  short_sample: "De steekproef is te kort voor deze schatting.",
  degenerate_data:
    "Uit deze gegevens valt niets te schatten. Controleer de kolommen en hun eenheden.",
  unusable_estimate:
    "Geen model kan deze schatting gebruiken. Controleer de eenheden, of neem meer jaren.",
  unreadable_file: "Het bestand is niet te lezen.",
  missing_maturity: "Er ontbreekt een rente met een looptijd die nodig is.",
  dividends_assumed:
    "We nemen aan dat de aandelenindex herbelegd dividend bevat. Noem anders de kolom met dividend.",
  data_cut_short: "Aan het begin of het eind ontbreken cijfers, dus de steekproef is korter.",
  zero_rates:
    "Sterftecijfers van nul tellen niet mee. Zijn het er veel, dan valt de sterfte te hoog uit.",
  peak_found_once:
    "Maar één startpunt bereikte deze top, dus er kan een hogere zijn. Probeer meer startpunten.",
  weakly_identified:
    "De steekproef legt sommige parameters niet vast. Neem meer jaren, of stel de ankers van de markt zelf in.",
  mean_far_from_sample:
    "De geschatte rente op lange termijn ligt ver van het gemiddelde van de steekproef.",
  yields_interpolated: "In sommige jaren is een rente afgeleid uit die van naburige looptijden.",
  drivers_left_out:
    "Prijzen, lonen of aandelen die in de bestanden ontbreken, hebben geen effect op de opslagen.",
  open_class: "Een open leeftijdsklasse heeft geen midden, en telt niet mee.",
  serial_correlation:
    "Het niet af te dekken deel hangt samen met dat van het jaar ervoor, en de modellen nemen aan van niet. Over veel jaren wijkt het risico dus af.",
  maturity_left_out:
    "Een looptijd telt niet mee, omdat er cijfers ontbreken of de markt haar niet prijst.",
  no_real_yields:
    "Zonder reële rentes krijgt de eigen schok van de inflatie een risicoprijs van nul.",
};

/** What the page itself raises, whose message is not for a reader. */
const OF_PAGE = [
  "load_failed",
  "worker_failed",
  "out_of_memory",
  "unsupported_browser",
  "wrong_arithmetic",
  "damaged_link",
  "newer_version",
];

/** The setting, the place in a file and the quoted text that a message of the core's names. */
export function particularsOf({ path, message }: Problem): string {
  const title = SCHEMAS.map((model) => schemaAt(model, path).title).find(Boolean);
  const place = message
    .match(/\S+, (sheet [^,]+, )?row \d+(, column \d+)?/)?.[0]
    .replace(/, .*/, inPhrases);
  const maturity = message.match(/[\d.]+-year yield/)?.[0];
  const quoted = message.match(/"[^"]*"/)?.[0];
  return [path && translated(title), place, maturity && inPhrases(maturity), quoted]
    .filter(Boolean)
    .join("; ");
}

export function explainInLab(problem: Problem): string {
  if (OF_PAGE.includes(problem.code)) return explainPlainly(problem);
  const particulars = particularsOf(problem);
  const dutch = DUTCH[problem.code] ?? explainPlainly(problem);
  return words(problem.message, particulars ? `${dutch} (${particulars})` : dutch);
}
