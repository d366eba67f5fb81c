const PRICES: Record<string, number> = { tea: 4, cake: 6, jam: 3 }

export function invoiceFor(id: number, skus: string[]) {
  return {
    number: `INV-${id}`,
    url: `/invoices/${id}.pdf`,
    issued: new Date(),
    lines: skus.map((sku) => ({ sku, price: PRICES[sku] ?? 0 })),
  }
}
