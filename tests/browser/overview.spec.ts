import {
  answered,
  button,
  chooseFile,
  enter,
  expect,
  field,
  fixture,
  importOverview,
  savedScenario,
  stored,
  test,
} from "./support";

const CONFIRM = "Use these figures";
const people = async (page) => (await savedScenario(page)).people;

test.beforeEach(async ({ page, site }) => {
  await page.goto(site);
  await answered(page);
});

test("JSON counts each right once, keeps no number, and shares no name", async ({ page }) => {
  await enter(page, "Pension pot", "20000");
  const before = await stored(page);
  await importOverview(page, await fixture("overview.json"));
  await expect(
    page.getByRole("checkbox", { name: "Voorbeeldfonds <b>A</b>: €3,000 a year from 65" }),
  ).toBeChecked();
  await expect(page.getByRole("checkbox", { name: /Voorbeeld-PPI/ })).not.toBeChecked();
  expect(await stored(page)).toBe(before);
  await button(page, CONFIRM).click();
  expect(await people(page)).toMatchObject([
    {
      pot: 20000,
      state_pension: 20400,
      state_pension_age: 67.25,
      rights: [
        { amount: 3000, from_age: 65 },
        { amount: 1200, from_age: 65, until_age: 67.25 },
      ],
    },
  ]);
  expect(await stored(page)).not.toMatch(/NR-/);
  await button(page, "Share a link").click();
  const [, payload] = (await field(page, "Link").inputValue()).split("s=")[1].split(".");
  expect(atob(payload.replaceAll("-", "+").replaceAll("_", "/"))).toMatch(
    /^(?!.*Voorbeeld).*"amount":3000/,
  );
  await answered(page);
});

test("it fills the month of birth and the household, and the example's pot goes", async ({
  page,
}) => {
  const file = {
    ...JSON.parse(await fixture("overview.json")),
    Geboortedatum: "1971-09-14",
    LevensSituatie: "Gehuwd/Samenwonend",
  };
  await importOverview(page, JSON.stringify(file));
  await expect(page.getByRole("checkbox", { name: "I live with a partner" })).toBeChecked();
  await button(page, CONFIRM).click();
  const [first, partner] = await people(page);
  expect(first).toMatchObject({ born: "1971-09", pot: 0, state_pension: 14400 });
  expect(first.rights).toHaveLength(3);
  expect(partner.wage).toBe(0);
  await expect(page.locator(".example-banner")).toContainText("Month of birth (partner)");
});

test("a single person's supplement counts only for one, and a partner's file goes to the partner", async ({
  page,
}) => {
  const file = await fixture("inputs/overview-single-supplement.json");
  await importOverview(page, file);
  await button(page, CONFIRM).click();
  expect((await people(page))[0].rights.map(({ amount }) => amount)).toEqual([5200, 640]);
  await button(page, "Undo").click();
  await button(page, "Add a partner").click();
  await importOverview(page, file);
  await button(page, CONFIRM).click();
  const [first, partner] = await people(page);
  expect(first.rights).toBeUndefined();
  expect(partner).toMatchObject({
    state_pension: 13800,
    rights: [{ amount: 5200, partner_pension: 3640 }],
  });
});

test("the opening questions take the overview too", async ({ page }) => {
  const dialog = page.getByRole("dialog").first();
  await button(page, "Make it mine").click();
  await field(dialog, "Month of birth").fill("04-1975");
  await button(dialog, "Alone").click();
  await field(dialog, "Gross wage a month").fill("3000");
  await button(dialog, "Next").click();
  await button(dialog, "Import from Mijnpensioenoverzicht").click();
  await expect(dialog).toContainText("log in with DigiD");
  await chooseFile(page, "Choose the file", await fixture("inputs/overview-only-reachable.json"));
  await expect(dialog).toContainText("may include future contributions");
  await button(page, CONFIRM).click();
  await button(dialog, "Show my pension").click();
  expect(await people(page)).toMatchObject([
    { born: "1975-04", state_pension: 20100, rights: [{ amount: 3900 }, { amount: 1750 }] },
  ]);
});

test("XML with single elements, in UTF-16, says that it is incomplete", async ({ page }) => {
  await importOverview(page, Buffer.from(`\uFEFF${await fixture("overview.xml")}`, "utf16le"));
  await expect(page.getByRole("dialog")).toContainText("incomplete");
  await button(page, CONFIRM).click();
  expect(await people(page)).toMatchObject([
    { state_pension_age: 68, rights: [{ amount: 4100.5, from_age: 68 }] },
  ]);
  await importOverview(page, await fixture("inputs/overview-provider-without-data.json"));
  await expect(page.getByRole("dialog")).toContainText("incomplete");
});

test("any other file changes nothing", async ({ page }) => {
  await button(page, "Import from Mijnpensioenoverzicht").click();
  for (const content of ["%PDF-1.7", '{"model": "dc"}', "<html></html>", "null"]) {
    await chooseFile(page, "Choose the file", content);
    await expect(page.getByRole("alert")).toContainText("This is not the JSON or XML download");
  }
  expect(await stored(page)).toBeNull();
});
