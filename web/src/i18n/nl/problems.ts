import type { problems as english } from "../en/problems";

export const problems: typeof english = {
  load_failed: "Een deel van de rekenhulp kon niet worden geladen. Controleer je verbinding.",
  worker_failed: "De berekening stopte onverwacht. Je invoer is veilig.",
  out_of_memory: "Dit apparaat had te weinig geheugen. Je invoer is veilig.",
  unsupported_browser:
    "Deze browser is te oud voor de rekenhulp. Nodig is Chrome 110, Firefox 115, Safari 16.4 of nieuwer.",
  wrong_arithmetic:
    "Deze browser maakt een proefsom fout, dus we laten hem je cijfers niet uitrekenen. Werk hem bij of probeer een andere browser.",
  damaged_link: "Hij is onvolledig of veranderd; vraag er opnieuw om.",
  newer_version: "Dit komt uit een nieuwere versie van Glidelab.",
  too_large: "Dit is te groot.",
  malformed_json: "Dit is geen scenario van Glidelab.",
  unknown_field: "Een instelling is onbekend.",
  unknown_choice: "Een keuze is onbekend.",
  missing_field: "Er ontbreekt een instelling.",
  not_applicable: "Een instelling is niet van toepassing.",
  wrong_type: "Een instelling heeft de verkeerde vorm.",
  out_of_range: "Een getal is te groot of te klein.",
  inconsistent: "Twee instellingen gaan niet samen.",
  impossible_market: "Een markt met deze cijfers kan niet bestaan.",
  no_means:
    "Zonder vermogen en zonder inkomen valt er niets te rekenen. Vul een pot, een loon of een pensioen in.",
  not_computable: "Samen zijn deze cijfers te extreem om mee te rekenen.",
  age_rounded:
    "We rekenen in hele jaren, dus elke leeftijd is afgerond op het dichtstbijzijnde jaar.",
  solver_check:
    "We konden onze eigen berekening voor deze cijfers niet bevestigen en tonen daarom geen bedragen. Minder extreme cijfers helpen meestal.",
  bridge_falls_short:
    "Je pensioen is misschien te klein om de jaren tot je wettelijke pensioenleeftijd aan te vullen. Je hebt die eerste jaren dan minder inkomen.",
  not_converged:
    "De zoektocht naar de beste mix is hier en daar vroeg gestopt. Er bestaat misschien een iets betere.",
  not_an_overview: "Dit is niet de JSON- of XML-download van mijnpensioenoverzicht.nl.",
  empty_overview: "In dit overzicht staat geen ouderdomspensioen.",
  bad_overview_value: "In dit overzicht staat een getal dat niet kan kloppen.",
  counted_as_nearest:
    "We kennen alleen aandelen, obligaties en spaargeld. Andere beleggingen, zoals vastgoed of hypotheken, tellen als wat er het meest op lijkt.",
  columns_by_course:
    "De namen zeggen niet wat er in de kolommen staat. De kolom die daalt met de leeftijd telt daarom als aandelen.",
  stocks_rise: "Het deel in aandelen stijgt met de leeftijd. Dat is ongewoon: kijk de kolommen na.",
  few_scenarios:
    "Dit zijn weinig scenario's. Slecht en goed weer zijn daardoor grof, en het beste profiel past misschien alleen hierbij.",
  flat_curve: "Deze cijfers hebben één rente. Die nemen we voor elke looptijd.",
  no_real_curve:
    "Deze scenario's hebben geen reële rente. De prijs van wat met de prijzen meestijgt, schatten we daarom.",
  impossible_birth: "Met deze geboortemaand kunnen we niet rekenen.",
  outside_legal_window:
    "Van de wet mag een pensioen niet op deze leeftijd ingaan. Je kunt dan wel stoppen met werken. Je pensioen gaat dan in op de dichtstbijzijnde leeftijd die mag.",
  above_legal_limit: "Dit is meer dan de wet toestaat.",
  age_rounded_to_month: "We rekenen in hele maanden, dus een leeftijd is afgerond op een maand.",
  decrease_limited:
    "Je plan heeft te weinig aandelen voor deze vaste daling. We rekenen met de kleinere daling die de wet toestaat.",
  old_state_pension:
    "We gaan uit van het volle basisbedrag van het oude State Pension. Velen krijgen meer of minder, dus vul je eigen bedrag in.",
  short_record:
    "Voor je State Pension tellen we alleen de jaren tot je stopt. Vrijwillige bijbetaling kan het verhogen.",
  wealth_cancels_benefits:
    "In sommige jaren ligt je spaargeld boven de grens van een toeslag, en dan vervalt die helemaal. Met iets minder spaargeld kun je dan meer overhouden.",
  no_target:
    "We hebben niets om een doel op te baseren. Vul er een in om te zien of het genoeg is.",
  income_below_target:
    "In sommige jaren voordat je stopt, ligt je inkomen onder je doel. Die jaren tellen niet mee in het oordeel.",
  needs_saving: "Je haalt je doel alleen als je opzijzet wat je erboven ontvangt.",
  pension_starts_later:
    "Als je stopt, mag je pensioen van de wet nog niet ingaan. We laten het ingaan zodra dat mag.",
  wage_not_counted:
    "Het werk is al gestopt, dus het loon wordt niet betaald. Werk je door, vul dan een latere stopleeftijd in.",
  one_off_unpaid:
    "Je spaargeld kan te klein zijn voor een eenmalige uitgave. Dan haal je je doel niet.",
  years_without_income: "In sommige maanden heb je geen loon en geen pensioen.",
  fund_terms_assumed:
    "We kennen niet de hele regeling van je fonds, dus een deel hebben we geschat. Controleer de premie op je loonstrook.",
  payout_not_chosen:
    "Je fonds bepaalt hoe je pensioen wordt uitgekeerd. Je eigen keuze telt alleen voor andere potten.",
  conversion_past:
    "Je opgebouwde pensioen is al omgezet in vermogen. Vul liever het vermogen van je overzicht in.",
  counted_twice:
    "In je vermogen bij het fonds zit al wat je daar hebt opgebouwd. Haal opgebouwd pensioen van hetzelfde fonds weg, anders telt het dubbel.",
  own_plan_beats_best:
    "Je eigen profiel doet het beter dan elk profiel dat alleen afbouwt, dus je loopt niets mis.",
  above_deductible_room:
    "Je legt meer in dan je mag aftrekken. Over het deel boven je jaarruimte rekenen we geen belastingvoordeel.",
  bridge_at_legal_limit:
    "De wet beperkt hoeveel pensioen je naar voren mag halen. Tot je AOW ingaat heb je daardoor minder dan daarna.",
  retired_alone:
    "Een van jullie is voorbij de hoogste leeftijd voordat alle pensioenen zijn ingegaan. De bedragen hierboven gelden dus voor de ander alleen.",
  damaged_page: "De varianten in het bestand zijn beschadigd.",
  months_rounded: "We rekenen met hele leeftijden, dus maanden zijn afgerond op jaren.",
  stacked_edition:
    "Dit lijkt de csv-uitgave van de scenarioset van DNB. Die kunnen we niet gebruiken. Kies het Excel-bestand van hetzelfde kwartaal.",
  implausible_data:
    "De meeste rendementen of inflatiecijfers hierin zijn hoger dan 50% per jaar. Schrijf 6% als 0,06, en niet als 1,06 of 6.",
  malformed_table: "Een tabel in het bestand is beschadigd of houdt halverwege op.",
  no_table: "In het bestand staat geen tabel die we kunnen lezen.",
  gap_in_data: "Er ontbreken cijfers in het bestand.",
  bad_value: "In het bestand staat een getal dat niet kan kloppen.",
  unknown_column: "Een kolom is niet te vinden.",
  missing_maturity: "Bij een kolom met rentes staat geen looptijd.",
  ambiguous_data: "Het bestand is op meer manieren te lezen.",
};
