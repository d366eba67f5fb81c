import { failureMessage, isUnjudged, UNJUDGED, UNJUDGED_IN_VITEST } from '../core/failure'
import { explaining } from '../outcome/run'
import { print } from '../print/print'
import { oneLine } from '../print/strings'
import { editorDiffOf } from '../report/editor-diff'
import { NO_COLOURS, type Palette, type Report, refusal } from '../report/render'
import { once } from '../runtime/once'
import { isError } from '../values/kinds'

type Paint = (text: string) => string

/** The part of `this` in a custom matcher that is used here. */
export interface RunnerContext {
  readonly isNot?: boolean
  /** In `expect(x).toName()` this is '', 'resolves' or 'rejects'. In the asymmetric `expect.toName()` it is missing. */
  readonly promise?: string
  /** Only Jest and the `expect` package have this, which is how we recognise them. */
  readonly dontThrow?: unknown
  readonly customTesters?: readonly unknown[]
  readonly utils?: { readonly EXPECTED_COLOR?: Paint; readonly RECEIVED_COLOR?: Paint; readonly DIM_COLOR?: Paint }
}

export interface RunnerResult {
  readonly pass: boolean
  message(): string
}

/** A matcher as `expect.extend` takes it. */
export type RunnerMethod<Result = RunnerResult> = (this: unknown, actual: unknown, ...args: unknown[]) => Result

export function isAsymmetricCall(context: RunnerContext): boolean {
  return context.promise === undefined
}

function paletteOf({ utils }: RunnerContext): Palette {
  const { EXPECTED_COLOR: expected, RECEIVED_COLOR: received, DIM_COLOR: dim } = utils ?? {}
  return expected && received && dim ? { expected, received, dim } : NO_COLOURS
}

/** One call of one of our methods. It turns a verdict into the `{ pass, message }` that the runner expects. */
export class MethodCall {
  constructor(
    private readonly context: RunnerContext,
    private readonly name: string,
    private readonly hasArguments: boolean,
  ) {}

  passed(): RunnerResult {
    return { pass: !this.context.isNot, message: () => '' }
  }

  /** Fails, whether or not `.not` was used. */
  failed(report: () => Omit<Report, 'hint'>): RunnerResult {
    const reportOnce = once(() => explaining(report))
    const message = (): string => {
      const palette = paletteOf(this.context)
      return failureMessage({ ...reportOnce(), hint: this.hint(palette) }, palette)
    }
    const result = { pass: !!this.context.isNot, message }
    if (isAsymmetricCall(this.context)) return result
    if (isUnjudged(reportOnce())) return { ...result, ...this.unjudgedMark() }
    // Editors show a diff of `actual` and `expected`, so under Jest the result carries those two. Vitest would also
    // print that diff below our message, so under Vitest `completeError` adds them to the error later.
    return this.context.dontThrow ? { ...result, ...editorDiffOf(reportOnce().outcome) } : result
  }

  /**
   * Fails because of a bad argument. In an asymmetric form, such as `expect.toStartWith(…)`, it throws instead.
   * Answering "no match" there would let the test pass if the enclosing assertion has `.not`.
   */
  refused(thrown: unknown): RunnerResult {
    if (isAsymmetricCall(this.context)) throw thrown
    const reason = isError(thrown)
      ? oneLine(`${thrown.name}: ${thrown.message}`)
      : `making the matcher threw ${print(thrown)}`
    return this.failed(() => refusal(reason))
  }

  private unjudgedMark(): object {
    const isVitest = 'soft' in this.context
    return isVitest ? { expected: UNJUDGED_IN_VITEST } : { [UNJUDGED]: true }
  }

  private hint({ dim, expected, received }: Palette): string {
    const { isNot, promise } = this.context
    const modifiers = `${promise ? `.${promise}` : ''}${isNot ? '.not' : ''}`
    return `${dim('expect(')}${received('received')}${dim(')')}${modifiers}.${this.name}${dim('(')}${this.hasArguments ? expected('expected') : ''}${dim(')')}`
  }
}
