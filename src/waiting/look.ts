import { type Check, verdictInTime } from '../core/check'
import { MISMATCH, type Outcome, threw } from '../outcome/outcome'
import { Run } from '../outcome/run'
import { isFunction, isThenable } from '../values/guards'
import type { ProbeResult } from './poll'
import { uncounted, uncountedLook } from './uncounted'

/** What one call of the polled function returned or threw, and the verdict on that. */
export interface Observation extends ProbeResult {
  readonly outcome: Outcome
}

/** Calls the user's function, the probe, and applies the condition to its result. One such "look" runs at a time. */
export class Looker {
  /** The probe's result, for as long as an async condition is still judging it. */
  unanswered: { value: unknown } | undefined
  private run: Run | undefined
  private endLook: (() => void) | undefined
  private isStopped = false

  constructor(
    private readonly subject: unknown,
    private readonly check: Check,
  ) {}

  /** Returns a promise only if the probe or the condition is async. Never throws or rejects. */
  look(): Observation | Promise<Observation> {
    const { result, end } = uncountedLook(() => this.probe())
    this.endLook = end
    if ('then' in result) return result.finally(end)
    end()
    return result
  }

  /** Cuts off the look that is pending, if one is. */
  stop(): void {
    this.isStopped = true
    this.run?.cancel()
    this.endLook?.()
  }

  private probe(): Observation | Promise<Observation> {
    const { subject } = this
    const failed = (value: unknown): Observation => ({ threw: true, value, outcome: threw(value, 'the probe') })
    try {
      const value = isFunction(subject) ? subject() : subject
      return isThenable(value)
        ? Promise.resolve(value).then((given) => uncounted(() => this.judge(given)), failed)
        : this.judge(value)
    } catch (thrown) {
      return failed(thrown)
    }
  }

  private judge(value: unknown): Observation | Promise<Observation> {
    const observed = (outcome: Outcome): Observation => {
      this.unanswered = undefined
      return { threw: false, value, outcome }
    }
    if (this.isStopped) return { threw: false, value, outcome: MISMATCH }
    this.run = Object.assign(new Run(value), { isLook: true })
    this.unanswered = { value }
    const outcome = verdictInTime(this.check, value, this.run)
    return 'then' in outcome ? outcome.then(observed) : observed(outcome)
  }
}
