import type { Command } from 'commander';

export function defineUser(_program: Command): void {
  return;
}
