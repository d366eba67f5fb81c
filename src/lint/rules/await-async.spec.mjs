import { testRule } from '../../../test-support/lint-tester.mjs'

const inAsync = (body) => `it('a', async () => { ${body} })`
const inPlain = (body) => `it('a', () => { ${body} })`
const fixed = (call, rest) => ({ code: inAsync(call), output: inAsync(`await ${call}`), ...rest })
const inForEach = (code) => ({ code: inAsync(code), errors: [{ messageId: 'inForEach' }] })

await testRule('await-async', 'notAwaited', {
  right: [
    inAsync('await expect(probe).toEventually(1)'),
    inPlain('return expect(probe).not.toNever(1)'),
    "it('a', () => waitUntil((done) => done()))",
    inAsync('const sent = expect(stream).toSendValues([1]); stream.next(1); await sent'),
    inAsync('await Promise.all(list.map((each) => expect(each).toComplete()))'),
    inAsync('list.forEach((each) => waits.push(expect(each).toComplete()))'),
    inAsync('list.forEach((each, index) => { waits[index] = eventually(each, 1) })'),
    "list.forEach((each) => it('a', async () => { await expect(each).toComplete() }))",
    "it('a', (done) => { expect(probe).toEventually(1).then(done, done) })",
    inAsync('await (isSlow ? eventually(probe, 1) : undefined)'),
    inPlain('expect(1).toMeet(1); task.toComplete(); expect.toEventually'),
    "import { waitUntil } from 'elsewhere'; waitUntil(work)",
    'function own(eventually) { eventually(1) }',
    { code: inAsync('expect(1).toResolve(); waitUntil(start)'), options: [{ ignore: ['toResolve', 'waitUntil'] }] },
  ],
  wrong: [
    fixed('expect(probe).toEventually(1)'),
    fixed('expect.soft(promise).resolves.not.toMeetAsync(1)'),
    fixed('expect(promise).toReject()'),
    fixed('evaluateAsync(1, 1)'),
    fixed('context.expect(stream).toComplete()'),
    fixed('expect(link).toBeReachable()', { options: [{ methods: ['toBeReachable'] }] }),
    fixed('expect(probe!).toAlways(1) as unknown', { hasTypes: true }),
    inPlain('expect(probe).toEventually(1)'),
    inAsync('setTimeout(() => { waitUntil(start) })'),
    inAsync('void eventually(probe, 1)'),
    inAsync('isSlow && eventually(probe, 1)'),
    inAsync('eventually(probe, 1).finally(close)'),
    inAsync('class Own { static { eventually(probe, 1) } }'),
    inPlain('const assertion = expect(probe); assertion.not.toEventually(1)'),
    inForEach('list.forEach((each) => expect(each).toComplete())'),
    inForEach('list.forEach(async (each) => { expect(each).toComplete() })'),
    inForEach('list.forEach(async function (each) { await eventually(each, 1) })'),
    "import { waitUntil as until } from 'nimble-matchers'; until(start)",
    "import * as nimble from 'nimble-matchers'; nimble.checkMatcher(own, {})",
    "import { expect as check } from 'vitest'; check(probe).toEventually(1)",
    "const nimble = require('nimble-matchers'); const { eventually: soon } = nimble; soon(probe, 1)",
    "require('nimble-matchers')['waitUntil'](start)",
    "const { waitUntil } = await import('nimble-matchers'); waitUntil(start); export {}",
    { code: "import nimble = require('nimble-matchers'); nimble.waitUntil(start)", hasTypes: true },
  ],
})
