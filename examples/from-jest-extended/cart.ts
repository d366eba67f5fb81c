export interface Line {
  sku: string
  quantity: number
  price: number
}

export class Cart {
  readonly lines: Line[] = []
  readonly openedAt = new Date()

  add(sku: string, quantity: number, price: number): void {
    if (quantity < 1) throw new RangeError(`cannot add ${quantity} of ${sku}`)
    this.lines.push({ sku, quantity, price })
  }

  get total(): number {
    return this.lines.reduce((sum, { quantity, price }) => sum + quantity * price, 0)
  }

  receipt(): string {
    return this.lines.map(({ sku, quantity }) => `${quantity} x ${sku}`).join('\n')
  }

  async checkOut(charge: (total: number) => void, ship: (order: { skus: string[] }) => void): Promise<void> {
    if (this.lines.length === 0) throw new Error('the cart is empty')
    charge(this.total)
    ship({ skus: this.lines.map(({ sku }) => sku) })
  }
}
