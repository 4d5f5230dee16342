import type { Problem } from '@contract/refusal';
import { Submission } from '../../book/forms/submission';

/** The editor's fields lie in a component of their own, so the editor says where a refusal goes. */
export class EntrySubmission extends Submission {
  constructor(private readonly placeInEditor: (problem: Problem) => string | null) {
    super();
  }

  protected override place(problem: Problem): string | null {
    return this.placeInEditor(problem);
  }
}
