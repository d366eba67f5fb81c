import {
  type AsyncCondition,
  allParts,
  arg,
  beKindOf,
  type Condition,
  conformTo,
  defineAsyncMatcher,
  defineMatcher,
  defineProtocol,
  listOf,
  mismatch,
  part,
  phrase,
  print,
} from 'nimble-matchers'

export interface Line {
  sku: string
  qty: number
}

export interface Order {
  lines: Line[]
}

const anOrder = conformTo(defineProtocol<Order>('Order', { lines: listOf({ sku: String, qty: Number }) }))

export const haveLine = defineMatcher({
  name: 'haveLine',
  args: [String, arg.condition],
  prerequisite: anOrder,
  match(order, sku: string, condition: Condition<Line>) {
    const index = order.lines.findIndex((line) => line.sku === sku)
    return index < 0 ? mismatch('it has no such line') : part(['lines', index], order.lines[index], condition)
  },
  message: (sku, condition) => `have a ${print(sku)} line, which is to ${phrase(condition)}`,
})

export const respondWith = defineAsyncMatcher({
  name: 'respondWith',
  args: [Number, arg.condition],
  prerequisite: beKindOf(Response),
  async match(response, status: number, body: AsyncCondition<unknown>) {
    const json: unknown = await response.clone().json()
    return allParts([part('status', response.status, status), part('body', json, body)])
  },
  message: (status, body) => `respond ${status}, with a body that is to ${phrase(body)}`,
})
