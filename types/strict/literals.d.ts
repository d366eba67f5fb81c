// Finds a literal that is outside the subject's union, such as 'payed' for `'sent' | 'paid'`.

/** False for `string`, a template and a branded string. As a key, each of those makes an index signature, which `{}` fits. */
export type IsFinite<Type> = Type extends string | number ? ({} extends Record<`${Type}`, 1> ? false : true) : false

type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never

/**
 * Whether these are all the values there can be. One literal alone is not trusted: after `order.state = 'sent'` the
 * compiler takes that for its type, even once `pay(order)` has changed it. A numeric enum is not, as it may hold flags.
 */
type IsClosed<Values> =
  false extends IsFinite<Values> ? false : number extends Values ? false : true extends IsUnion<Values> ? true : false

type Shown<Given> = Given extends string ? `'${Given}'` : `${Given & number}`

/** The two are compared as text, so that 'paid' is the enum member `State.Paid`. A union is a slip only if all of it is. */
type Outside<Values extends string | number, Given extends string | number, Place extends string> =
  IsClosed<Values> extends true
    ? false extends IsFinite<Given>
      ? never
      : [`${Given}` & `${Values}`] extends [never]
        ? `${Shown<Given>} is not one of the values that ${Place} can have`
        : never
    : never

export type LiteralSlip<Subject, Given, Place extends string> = [Given] extends [string]
  ? Outside<Extract<Subject, string>, Given, Place>
  : [Given] extends [number]
    ? Outside<Extract<Subject, number>, Given, Place>
    : never
