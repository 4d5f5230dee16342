import { z } from 'zod';

// Fields of other apps' records. Their older versions leave many out, or write null.

export const textOrEmpty = z
  .union([z.string(), z.number()])
  .nullish()
  .transform((value) => String(value ?? ''));

/** SQLite stores a flag as 0 or 1. */
export const flagOrFalse = z.union([z.boolean(), z.number()]).nullish().transform(Boolean);

export const intOrZero = z
  .int()
  .nullish()
  .transform((value) => value ?? 0);

/** For a number that no balance depends on, such as a place in a list. */
export const anyNumber = z.coerce.number().catch(0);

export const intOrMissing = z
  .int()
  .nullish()
  .transform((value) => value ?? undefined);

export function listOrEmpty<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

/** A list without the items that have this mark of deletion. Those may lack any field. */
export function listWithout<Shape extends z.ZodRawShape>(
  mark: string,
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>[]> {
  const isLive = (item: unknown): boolean => (item as Record<string, unknown> | null)?.[mark] !== true;
  return z.preprocess(
    (list) => (Array.isArray(list) ? list.filter(isLive) : (list ?? [])),
    z.array(z.object(shape)),
  );
}
