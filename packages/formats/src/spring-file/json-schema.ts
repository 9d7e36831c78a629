import * as z from "zod/mini";
import { PLAIN_STYLE } from "../units/number";
import { fileSchema, notesForEditors } from "./schema";

/** The JSON Schema of requirement and spring files, for editors. */
export function jsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(fileSchema("metric", PLAIN_STYLE), {
    io: "input",
    target: "draft-7",
    metadata: notesForEditors,
  });
  return { title: "Springwright requirement or spring", ...schema };
}
