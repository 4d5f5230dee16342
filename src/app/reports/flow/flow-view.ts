import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { FlowReport } from '@contract/reports';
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
  readonly report = input.required<FlowReport>();

  protected readonly nodeWidth = NODE_WIDTH;
  protected readonly queryOf = logQueryOf;
  protected readonly isNarrow = inject(Viewport).isPhone;
  protected readonly layout = computed(() => layOutFlow(this.report(), this.isNarrow()));
  protected readonly rows = computed(() => {
    const names = new Map(this.report().nodes.map(({ id, name }) => [id, name]));
    return this.report().links.map(({ sourceId, targetId, figure }) => {
      return { source: names.get(sourceId), target: names.get(targetId), figure };
    });
  });
}
