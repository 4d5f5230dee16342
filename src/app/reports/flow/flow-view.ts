import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { FlowReport } from '@contract/reports';
import { MessageFormat } from '../../ui/format/message-format';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { Viewport } from '../../ui/viewport';
import { CashFlowStats } from '../cash-flow-stats';
import { FigureLink, logQueryOf } from '../figure-link';
import { NothingToReport } from '../nothing-to-report';
import { layOutFlow, NODE_WIDTH } from './flow-layout';

@Component({
  selector: 'cash-flow-view',
  imports: [CashFlowStats, FigureLink, MoneyPipe, NothingToReport, RouterLink],
  templateUrl: './flow-view.html',
  styleUrls: ['../views/view.scss', './flow-view.scss'],
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FlowView {
  private readonly messages = inject(MessageFormat);

  readonly report = input.required<FlowReport>();

  private readonly nodes = computed(() =>
    this.report().nodes.map((node) => ({ ...node, name: this.messages.format(node.message, node.name) })),
  );
  protected readonly nodeWidth = NODE_WIDTH;
  protected readonly queryOf = logQueryOf;
  protected readonly isNarrow = inject(Viewport).isPhone;
  protected readonly layout = computed(() =>
    layOutFlow({ ...this.report(), nodes: this.nodes() }, this.isNarrow()),
  );
  protected readonly rows = computed(() => {
    const names = new Map(this.nodes().map(({ id, name }) => [id, name]));
    return this.report().links.map(({ sourceId, targetId, figure }) => {
      return { source: names.get(sourceId), target: names.get(targetId), figure };
    });
  });
}
