import { decodeFile, describeProblem, type Fields, fileLimits, readLiftTable } from "@springwright/formats";
import { exactNumber, isMap, unitsIn } from "@springwright/formats/internal";
import { liftField } from "@springwright/problems/internal";

/**
 * The fields with this table as their lift, in place of any shape. The rows are held, so a link or a saved file has
 * them.
 */
export async function liftTable(input: {
  content: string | Uint8Array;
  file: string;
  fields: Fields;
}): Promise<{ fields: Fields; remarks: string[] }> {
  const { content, file, fields } = input;
  const mostBytes = fileLimits.springFileBytes;
  const text = typeof content === "string" ? content : (await decodeFile(content, { file, mostBytes })).text;
  const units = unitsIn(fields);
  const { rows, warnings } = readLiftTable(text, { file, units });
  if (rows.length > liftField.most) throw new Error(`${file} has ${rows.length} rows. Give at most ${liftField.most}.`);
  const lift = rows.map((row) => liftField.columns.map(({ dimension }, at) => exactNumber(row[at], dimension, units)));
  const { shape: _shape, duration: _duration, ...motion } = isMap(fields.motion) ? fields.motion : ({} as Fields);
  return {
    fields: { ...fields, motion: { ...motion, lift } },
    remarks: warnings.map((warning) => describeProblem(file, warning)),
  };
}
