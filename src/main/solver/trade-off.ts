import type { Scenario } from '../../location/model/scenario'
import type { TradeOff } from '../jobs/jobs'
import { JobRunner } from '../jobs/runner'

/** Works out fairness against efficiency on a thread of its own, so that the answer never waits for it. */
export class TradeOffHost {
  private readonly runner = new JobRunner()
  private running?: object

  constructor(private readonly onProgress: (share: number) => void) {}

  /** Undefined if a later request has taken its place. */
  async trace(scenario: Scenario, count: number): Promise<TradeOff | undefined> {
    this.cancel()
    const request = (this.running = {})
    try {
      return await this.runner.run('tradeOff', { scenario, count }, this.onProgress)
    } catch (error) {
      if (this.running === request) throw error
      return undefined
    } finally {
      if (this.running === request) this.running = undefined
    }
  }

  /** An idle thread stays, with whatever network it has read. */
  cancel(): void {
    if (this.running) this.discardThread()
  }

  discardThread(): void {
    this.running = undefined
    this.runner.cancel()
  }
}
