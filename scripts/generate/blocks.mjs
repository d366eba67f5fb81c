// Pieces of declaration files that several of them share.

export const block = (head, body) => `${head} {\n${body.replace(/^(?=.)/gm, '  ')}\n}`

// `Assertion` takes no type parameters here, as their list differs between versions. Both are recovered from `this`.
export const VITEST_SUBJECT = `type Witness<T> = ReturnType<typeof expect.soft<T>>['toMatchSnapshot'];
type Received<A> = A extends { toMatchSnapshot: Witness<infer T> } ? T : unknown;
type Result<A> = A extends { toBeNull(): infer R } ? R : void;`
