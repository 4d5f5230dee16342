import { inject, Pipe, type PipeTransform } from '@angular/core';
import type { Message } from '@contract/message';
import { MessageFormat } from './message-format';

// Impure, since the text also depends on privacy mode.
@Pipe({ name: 'message', pure: false })
export class MessagePipe implements PipeTransform {
  private readonly messages = inject(MessageFormat);

  transform(message: Message | null | undefined, english: string): string {
    return this.messages.format(message, english);
  }
}
