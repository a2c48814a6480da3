import type { Stats } from 'piimask';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';

/** The service's counts. They outlast a change of configuration, and no label comes from a request's content. */
export class Metrics {
  readonly registry = new Registry();
  private readonly records = this.counter('records', 'Records masked.');
  private readonly masks = this.counter('masks', 'Values masked, by rule.', 'rule');
  private readonly errors = this.counter('errors', 'Failures that were handled by hiding more.');
  private readonly limits = this.counter('limits', 'Times that a limit of the configuration was hit.', 'limit');
  readonly reloads = this.counter('config_reloads', 'New configurations, by result.', 'result');
  readonly duration = new Histogram({
    name: 'piimask_request_duration_seconds',
    help: 'Time from a request to the end of its reply.',
    labelNames: ['route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [this.registry],
  });
  readonly open = new Gauge({
    name: 'piimask_open_requests',
    help: 'Requests in progress.',
    registers: [this.registry],
  });
  readonly memory = new Gauge({
    name: 'piimask_resident_memory_bytes',
    help: 'Resident memory of the service.',
    registers: [this.registry],
    collect() {
      this.set(process.memoryUsage.rss());
    },
  });

  readonly count = ({ records, masks, errors, limits }: Stats): void => {
    this.records.inc(records);
    this.errors.inc(errors);
    for (const [rule, count] of Object.entries(masks)) if (count > 0) this.masks.inc({ rule }, count);
    for (const [limit, count] of Object.entries(limits)) if (count > 0) this.limits.inc({ limit }, count);
  };

  private counter(name: string, help: string, ...labelNames: string[]): Counter {
    return new Counter({ name: `piimask_${name}_total`, help, labelNames, registers: [this.registry] });
  }
}
