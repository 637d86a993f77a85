import { contains, type HeldRange, type LinkedField } from "./field.ts";

/** Leaves out each transformed copy whose text leads back to its own stop. It would grow with every key. */
export function withoutCircles(fields: readonly LinkedField[]): readonly LinkedField[] {
  if (fields.length < 2) return fields;
  const holders = (copy: HeldRange): LinkedField[] =>
    fields.filter(({ source }) => copy.text !== "" && contains(source, copy));
  const feeds = (copy: HeldRange, field: LinkedField): boolean => {
    const reached = new Set(holders(copy));
    for (const { copies } of reached) for (const holder of copies.flatMap(holders)) reached.add(holder);
    return reached.has(field);
  };
  return fields.flatMap((field) => {
    const copies = field.copies.filter((copy) => !(copy.transform && feeds(copy, field)));
    return copies.length > 0 ? [{ ...field, copies }] : [];
  });
}
