type Group = (name: string | number | CallableFunction | NewableFunction, body: () => unknown) => unknown

interface Each {
  <Row extends readonly unknown[]>(table: readonly Row[]): (name: string, body: (...row: Row) => unknown) => void
  <Row>(table: readonly Row[]): (name: string, body: (row: Row) => unknown) => void
  (
    strings: TemplateStringsArray,
    ...values: unknown[]
  ): (name: string, body: (row: Record<string, unknown>) => unknown) => void
}

/** What the `describe` of both Jest and Vitest offers. */
export interface Describe extends Group {
  readonly each: Each
  readonly only: Group & { readonly each: Each }
  readonly skip: Group & { readonly each: Each }
}
