// When one of these assertions fails, it says little more than "expected true, got false". `npm run fix` rewrites them.
import { invoiceFor } from './invoice'

const invoice = invoiceFor(7, ['tea', 'cake', 'jam'])

it('prices every line', () => {
  expect(invoice.lines.every((line) => line.price > 0)).toBe(true)
})

it('has a line for the cake', () => {
  expect(Array.isArray(invoice.lines)).toBe(true)
  expect(invoice.lines.find((line) => line.sku === 'cake')).toBeDefined()
  expect(invoice.lines.some((line) => line.sku === 'coffee')).toBe(false)
})

it('links to a PDF', () => {
  expect(invoice.url.startsWith('/invoices/')).toBeTruthy()
  expect(invoice.url.endsWith('.pdf')).toBe(true)
})

it('has a number and a date', () => {
  expect(typeof invoice.number).toBe('string')
  expect(invoice.issued instanceof Date).toBe(true)
})

it('has nothing else', () => {
  expect(Object.keys(invoice).sort()).toEqual(['issued', 'lines', 'number', 'url'])
})
