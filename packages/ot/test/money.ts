/** A class of values whose JSON has several parts, and in which `1.5` equals `1.50`. */
export class Money {
  readonly amount: string
  readonly currency: string

  constructor(amount: string, currency = 'EUR') {
    this.amount = amount
    this.currency = currency
  }
}

export const money = {
  name: 'money',
  is: (value: unknown) => value instanceof Money,
  equals: (a: Money, b: Money) => +a.amount === +b.amount && a.currency === b.currency,
  encode: ({ amount, currency }: Money) => ({ amount, currency }),
  decode: ({ amount, currency }: Money) => new Money(amount, currency),
}
