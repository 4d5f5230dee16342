import { MAX_NAME_LENGTH } from '../../../contract/limits.js';
import { groupBy } from '../../../contract/lists.js';
import { nameKey, truncate } from '../../../contract/text.js';
import { tidyText } from '../../../formats/statements/tidy-row.js';

interface Wanted {
  readonly name: string;
  /** What tells it from a namesake, such as its group. */
  readonly qualifier?: string | null;
}

/** Hands out names that are unique in any case, as those of all accounts and pots must be. */
export class UniqueNames {
  private readonly taken = new Set<string>();

  /** Namesakes become "Bills: Other" and "Everyday: Other", and where that is not enough, "Other 2". */
  giveTo(all: readonly Wanted[]): string[] {
    const wanted = all.map(({ name, qualifier }) => ({
      name: tidyName(name) || 'Unnamed',
      qualifier: tidyName(qualifier ?? ''),
    }));
    const namesakes = groupBy(wanted, ({ name }) => nameKey(name));
    return wanted.map(({ name, qualifier }) => {
      const isShared =
        this.taken.has(nameKey(name)) ||
        namesakes.get(nameKey(name))?.some((other) => other.qualifier !== qualifier);
      return this.take(isShared && qualifier !== '' ? tidyName(`${qualifier}: ${name}`) : name);
    });
  }

  private take(name: string): string {
    let unique = name;
    for (let number = 2; this.taken.has(nameKey(unique)); number += 1)
      unique = `${truncate(name, MAX_NAME_LENGTH - 5).trim()} ${number}`;
    this.taken.add(nameKey(unique));
    return unique;
  }
}

export function tidyName(name: string): string {
  return tidyText(name, MAX_NAME_LENGTH).trim();
}
