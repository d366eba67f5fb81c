import { createSecretKey, generateKeyPairSync } from 'node:crypto'
import { equal } from 'nimble-matchers'
import { MATCH, MISMATCH, messageOf, verdicts } from '#support'

const secret = (text) => createSecretKey(Buffer.from(text))
const [first, second] = [1, 2].map(() => generateKeyPairSync('ed25519'))

verdicts([
  ['secret keys of the same bytes', secret('ab'), equal(secret('ab')), MATCH],
  ['secret keys of other bytes', secret('ab'), equal(secret('cd')), MISMATCH, 'the key material differs'],
  ['two public keys', first.publicKey, equal(second.publicKey), MISMATCH],
  ['two private keys', first.privateKey, equal(second.privateKey), MISMATCH],
])

it("prints none of a key's material", () => {
  expect(messageOf(secret('ab'), equal(secret('cd')))).not.toMatch(/9[789]|100|6162/)
})
