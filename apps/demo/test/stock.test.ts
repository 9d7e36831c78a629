import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import axe from "axe-core";
import { expect, onTestFinished } from "vitest";
import { workbook } from "../../../packages/formats/test/lists/workbook";
import { browserTests, cli, eventually, example } from "./harness";

const { test, visit } = browserTests();

async function visitStock(options = {}) {
  const tools = await visit(options);
  const { page, card } = tools;
  return {
    ...tools,
    pick: (label, value) => page.getByRole("combobox", { name: label, exact: true }).selectOption(value),
    openList: (name, content) =>
      page
        .getByLabel("List to open")
        .first()
        .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) }),
    async expectAccessible() {
      await page.locator(".answer[data-current=true]").waitFor();
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run(".result", { resultTypes: ["violations"] }));
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    },
    /** The cells of the table of matches, once it is up to date. */
    async matches() {
      await page.locator(".answer[data-current=true] .stock-line").first().waitFor();
      return card("Matches table")
        .locator("tbody tr")
        .evaluateAll((rows) =>
          rows.map((row) =>
            [...row.children].map((cell) =>
              cell.textContent.slice(cell.querySelector(".stock-heading")?.textContent.length),
            ),
          ),
        );
    },
  };
}

const partOf = ([first]) => /MS\S+?\d+-C?\d+/.exec(first)[0];
const lineOf = ([first]) => Number(/\d+/.exec(first)[0]);

function fileWith(content) {
  const folder = mkdtempSync(join(tmpdir(), "stock-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "list.csv"), content);
  return join(folder, "list.csv");
}

const latch = readFileSync(example("two-lengths.yaml"));

test("finds the springs of design --from in a dropped list, and opens one in Check", async () => {
  const { page, button, open, headline, matches, expectFigures } = await visitStock();
  await open("latch.yaml", latch);
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "stock.csv"));
      document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    readFileSync(example("stock.csv"), "utf8"),
  );
  const best = cli("design", latch, "--from", example("stock.csv"));
  const expected = [best, ...best.alternatives];
  const rows = await matches();
  expect(rows.map(lineOf)).toEqual(expected.map(({ line }) => line));
  expect(rows.map((row) => Number(row.at(-2)))).toEqual(
    expected.map(({ spring }) => Number(spring.mass.toPrecision(4))),
  );
  expect(await headline()).toContain(`${expected.length} of 6`);
  await eventually(() => page.locator(".picture [data-index]").count()).toBe(expected.length);

  await page.locator('.picture [data-index="0"]').click();
  await eventually(() => button("Check").getAttribute("aria-pressed")).toBe("true");
  await expectFigures(best.spring);
  await button("Stock").click();
  expect(await matches()).toEqual(rows);
});

test("corrects a column, its unit and a material on a phone, and shows the rows that are not read", async () => {
  const { page, button, card, open, openList, pick, matches, download, expectAccessible } = await visitStock({
    width: 375,
  });
  await page.emulateMedia({ colorScheme: "dark" });
  await open("latch.yaml", latch);
  await button("Stock").click();
  const lines = [
    "Teil;Werkstoff;d (mm);De (mm);Nt;Größe",
    "<img src=x>;Wunderdraht;1,1;10;12,5;4,9",
    "Stößel;DH;1,2;12;10,5;5",
    "=1+1;DH;dünn;12;10,5;5",
  ];
  await openList("federn.csv", Buffer.from(lines.join("\n"), "latin1"));
  expect(await card("Problems of the list").innerText()).toMatch(/freeLength/);
  expect(await page.locator(".result").innerText()).not.toContain("--");
  await pick("Column Größe", "freeLength");
  await page.getByLabel("Unit of Größe").fill("cm");
  await page.keyboard.press("Enter");
  await button("Rows not read (2)").click();
  expect(await card("Rows not read").innerText()).toMatch(/Wunderdraht.*dünn/s);
  expect(await page.locator(".result").innerText()).not.toContain("--");
  await button("Columns and materials").click();
  await pick("Grade of Wunderdraht", "DH");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expectAccessible();
  await button("Rows not read (1)").click();
  await expectAccessible();
  expect(String(await download("Save all as CSV"))).toMatch(/\n4;'=1\+1;.*dünn/);
  await button("Matches").click();
  expect((await matches()).map((row) => row[1])).toEqual(["<img src=x>", "Stößel"]);
  await expectAccessible();
  expect(await page.locator(".result img").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("names the form's fields when it says what rules the listed springs out", async () => {
  const { button, card, open, pick } = await visitStock();
  await open("valve.yaml", readFileSync(example("valve-spring.yaml")));
  await button("Stock").click();
  await pick("List", "ms24585");
  const reasons = await card("What rules them out").innerText();
  expect(reasons).toMatch(/Set “[^”]+” to /);
  expect(reasons).not.toMatch(/fatigue\.method|en-goodman/);
});

test("finds the stand-ins of match in a built-in series, and brings back the user's spring", async () => {
  const { page, button, field, open, pick, matches } = await visitStock();
  const spring = readFileSync(example("old-spring.yaml"));
  await open("old.yaml", spring);
  await button("Stock").click();
  await button("Replace a spring").click();
  await pick("List", "ms24585");
  const expected = cli("match", spring, "--from", "ms24585", "--count", "20").matches;
  await page.reload();
  await button("Show more stand-ins").click();
  await eventually(async () => (await matches()).slice(1).map(partOf)).toEqual(
    expected.map(({ partNumber }) => partNumber),
  );

  await button(`Open in Check: ${expected[0].partNumber}`).click();
  await eventually(() => button("Check").getAttribute("aria-pressed")).toBe("true");
  await page.locator("[data-quantity]").first().waitFor();
  expect(Number.parseFloat(await page.locator("[data-quantity=rate]").first().innerText())).toBe(
    Number(expected[0].spring.rate.toPrecision(4)),
  );
  await button("Stock").click();
  await button("Bring back your own spring").click();
  await eventually(() => field("Name").inputValue()).toBe("Old latch spring");
});

test("on a phone, shows every figure of a match, saves the matches, and keeps the part number", async () => {
  const { page, button, card, field, open, pick, matches, download } = await visitStock({ width: 390 });
  await open("plunger.yaml", "units: us\nmaterial: A228\nforces: [3, 8]\nlengths: [1.0, 0.7]\nbore: 0.5");
  await button("Stock").click();
  await pick("List", "ms24585");
  expect((await matches())[0].slice(2, 6)).toEqual(["0.038", "0.3", "1.12", "2.169"]);
  expect(await card("Matches table").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  expect(await page.locator(".result").innerText()).toContain("it gives 2.169 lbf, not 3 lbf");
  expect(String(await download("Save as CSV"))).toMatch(
    /Force at 1 in \(lbf\).*\r\n179,178,MS24585-178,A228,closed-ground,2\.169/,
  );
  await button("Open in Check: MS24585-178").click();
  await eventually(() => field("Part number").inputValue()).toBe("MS24585-178");
});

test("searches lists of extension and torsion springs, and offers the type that a list holds", async () => {
  const { button, open, openList, pick, matches } = await visitStock();
  const hook = "type: extension\nmaterial: A228\nforces: [8, 20]\nstroke: {min: 10, max: 40}";
  await open("hook.yaml", hook);
  await button("Compression").click();
  await button("Stock").click();
  await pick("List", "ms24586");
  await button("Search for extension springs").click();
  const best = cli("design", hook, "--from", "ms24586", "--alternatives", "9");
  expect((await matches()).map(partOf)).toEqual([best, ...best.alternatives].map(({ partNumber }) => partNumber));

  const lever = "type: torsion\nmaterial: DH\ntorques: [100, 300]\nangularStroke: {min: 10, max: 90}";
  const rows = [0.6, 1.4, 1.6, 2].map((wire) => `T${wire},DH,${wire},16,6,25`);
  const list = ["Torsion springs", "Part,Material,d (mm),OD (mm),Body coils,Leg length (mm)", ...rows].join("\n");
  await open("lever.yaml", lever);
  await button("Stock").click();
  await openList("legs.csv", list);
  const first = cli("design", lever, "--from", fileWith(list));
  await eventually(async () => (await matches()).map(lineOf)).toEqual(
    [first, ...first.alternatives].map(({ line }) => line),
  );
});

test("reads the sheet that is chosen from a workbook, and says why a damaged one is refused", async () => {
  const { card, button, open, openList, pick, matches } = await visitStock();
  const header = ["Part", "Material", "d (mm)", "OD (mm)", "Nt", "L0 (mm)"];
  const row = (part) => [part, "DH", 1.1, 10, 12.5, 49];
  const bytes = workbook({ Old: [header, row("A")], New: [header, row("B"), row("C")] });
  const parts = async () => (await matches()).map((cells) => cells[1]);
  await open("latch.yaml", latch);
  await button("Stock").click();
  await openList("springs.xlsx", bytes);
  expect(await parts()).toEqual(["B", "C"]);
  await button("Columns and materials").click();
  await pick("Sheet", "Old");
  await button("Matches").click();
  await eventually(parts).toEqual(["A"]);
  await openList("cut.xlsx", bytes.slice(0, 100));
  expect(await card("Problems of the list").innerText()).toContain("damaged");
  expect(await card("Matches").count()).toBe(0);
});
