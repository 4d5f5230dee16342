/** A record's texts by their upper-case names. In a large file, a `Map` for each record would double the memory. */
export type Fields = Partial<Record<string, string>>;
