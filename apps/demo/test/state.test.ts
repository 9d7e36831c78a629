import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { setAt, withoutBlanks } from "../src/state/fields";
import { decodeLink, encodeLink } from "../src/state/link";

const text = fc.string({ unit: "grapheme" });
const pages = fc.record({
  view: fc.constantFrom("design", "check", "papers"),
  type: fc.constantFrom("compression", "volute"),
  tab: fc.constant("charts"),
  fields: fc.record({ name: text, forces: fc.array(text), limits: fc.record({ mass: fc.record({ max: text }) }) }),
});

describe("a link", () => {
  test("gives back any page", () => {
    fc.assert(fc.property(pages, (page) => void expect(decodeLink(encodeLink(page))).toEqual(page)));
  });

  test("is refused if it is cut short or one character is wrong", () => {
    fc.assert(
      fc.property(pages, fc.nat(), (page, place) => {
        const link = encodeLink(page);
        const at = 4 + (place % (link.length - 4));
        expect(decodeLink(link.slice(0, at))).toContain("damaged");
        expect(decodeLink(link.slice(0, at) + (link[at] === "a" ? "b" : "a") + link.slice(at + 1))).toContain(
          "damaged",
        );
      }),
    );
  });

  test("says so if it is from a later version", () => {
    expect(decodeLink("#v2.abc.def")).toContain("newer");
  });
});

describe("a form's blanks", () => {
  test("are left out, except within a pair", () => {
    const fields = setAt({ name: " ", limits: { mass: { min: "" } }, lengths: ["", ""] }, ["forces", 1], "5");
    expect(withoutBlanks(fields)).toEqual({ forces: ["", "5"] });
  });

  test("never turn off the fatigue check or bring back the standard wires", () => {
    expect(withoutBlanks({ fatigue: { cycles: "" }, wires: [] })).toEqual({ fatigue: "true", wires: [] });
  });
});
