import { CdkConnectedOverlay, CdkOverlayOrigin } from '@angular/cdk/overlay';
import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  type ElementRef,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
  viewChildren,
} from '@angular/core';
import { nameKey } from '@contract/text';
import { type Choice, matchChoices } from './choice';
import { Field } from './field';
import { FieldText } from './field-text';
import { type ParseResult, unreadable } from './reading';
import { provideTypedField, TypedField } from './typed-field';

const MAX_SHOWN = 100;
let nextId = 0;

/** A line of the list: a choice, or the offer to take the typed text as something new. */
interface Line<Value> {
  readonly label: string;
  readonly heading?: string;
  readonly choice?: Choice<Value>;
}

/** Chooses by typing. Tab and Enter take the best match. */
@Component({
  selector: 'cash-combobox',
  imports: [CdkConnectedOverlay, CdkOverlayOrigin, Field, FieldText],
  templateUrl: './combobox.html',
  styleUrl: './combobox.scss',
  providers: provideTypedField(() => Combobox),
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Combobox<Value> extends TypedField<Value | string> {
  readonly choices = input.required<readonly Choice<Value>[]>();
  /** Any text is a value; the choices are suggestions. */
  readonly freeText = input(false, { transform: booleanAttribute });
  /** What can be created in place, such as `pot`. */
  readonly creates = input('');
  /** More choices are on their way. A match asked for meanwhile is taken when they come. */
  readonly loading = input(false);

  readonly searched = output<string>();
  readonly chosen = output<Value>();
  readonly create = output<string>();

  protected readonly listId = `choices-${nextId++}`;
  protected readonly wantsList = signal(false);
  protected readonly shown = computed(() => ({ text: this.typed() ?? this.labelOf(this.value()) }));
  protected readonly lines = computed(() => this.linesFor(this.typed()?.trim() ?? ''));
  protected readonly open = computed(() => this.wantsList() && this.lines().length > 0);
  protected readonly active = linkedSignal(() =>
    this.typed()?.trim() ? 0 : this.lines().findIndex(({ choice }) => choice?.value === this.value()),
  );

  private readonly awaitedMatch = signal<string | null>(null);
  private readonly options = viewChildren<ElementRef<HTMLElement>>('option');

  constructor() {
    super();
    afterRenderEffect(() =>
      this.options()[this.active()]?.nativeElement.scrollIntoView({ block: 'nearest' }),
    );
    effect(() => {
      const text = this.awaitedMatch();
      if (text === null || this.loading()) return;
      untracked(() => {
        const [best] = this.linesFor(text);
        this.awaitedMatch.set(null);
        if (best?.choice && this.shown().text.trim() === text) this.take(best);
      });
    });
  }

  protected read(text: string): ParseResult<Value | string> {
    if (this.freeText()) return { value: text.trim() };
    const exact = this.choices().find(({ label }) => nameKey(label) === nameKey(text));
    return exact ? { value: exact.value } : unreadable('Choose one from the list.');
  }

  protected search(text: string): void {
    this.type(text);
    this.wantsList.set(true);
    this.searched.emit(text.trim());
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      this.step(event.key === 'ArrowDown' ? 1 : -1);
    } else if (event.key === 'Escape' && this.open()) {
      event.stopPropagation();
      event.preventDefault();
      this.wantsList.set(false);
    } else if ((event.key === 'Enter' || event.key === 'Tab') && this.wantsList()) {
      this.accept(event);
    }
  }

  protected take({ choice }: Line<Value>): void {
    const text = this.typed()?.trim() ?? '';
    this.wantsList.set(false);
    if (choice) {
      this.commit(choice.value);
      this.chosen.emit(choice.value);
    } else if (!this.freeText()) {
      this.create.emit(text);
    }
  }

  protected override leave(): void {
    const [best] = this.lines();
    const text = nameKey(this.typed() ?? '');
    if (text && best?.choice && (!this.freeText() || nameKey(best.label) === text)) this.take(best);
    this.wantsList.set(false);
    super.leave();
  }

  private accept(event: KeyboardEvent): void {
    const line = this.lines()[this.active()];
    const text = this.typed()?.trim();
    if (text && this.loading() && !line?.choice && this.active() === 0) this.awaitedMatch.set(text);
    // Ctrl+Enter goes on to the form. Tab creates nothing, since the text may be a slip.
    if (event.key === 'Enter' && line && !event.ctrlKey && !event.metaKey) event.preventDefault();
    if (line && (line.choice || event.key === 'Enter')) this.take(line);
    this.wantsList.set(false);
  }

  private step(by: number): void {
    const count = this.lines().length;
    if (this.open()) this.active.update((index) => (Math.max(index, by < 0 ? 0 : -1) + by + count) % count);
    else this.active.update((index) => Math.max(index, 0));
    this.wantsList.set(true);
  }

  private linesFor(text: string): Line<Value>[] {
    // A new name must not turn into an old one that merely contains it.
    const matches = matchChoices(this.choices(), text, { wordStartsOnly: this.freeText() }).slice(
      0,
      MAX_SHOWN,
    );
    const lines = matches.map((choice, index) => {
      const heading = choice.heading === matches[index - 1]?.heading ? undefined : choice.heading;
      return { label: choice.label, heading, choice };
    });
    if (text === '' || matches.some(({ label }) => nameKey(label) === nameKey(text))) return lines;
    if (this.freeText()) return lines.length > 0 ? [...lines, { label: `Keep “${text}”` }] : [];
    return this.creates() ? [...lines, { label: `Create ${this.creates()} “${text}”` }] : lines;
  }

  private labelOf(value: Value | string | null): string {
    const choice = this.choices().find((candidate) => candidate.value === value);
    return choice?.label ?? (this.freeText() && typeof value === 'string' ? value : '');
  }
}
