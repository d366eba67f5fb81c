// The frames that generated declarations stand in.

export const block = (head, ...members) => `${head} {\n${members.join('\n').replace(/^(?=.)/gm, '  ')}\n}`

/** A file whose signatures name our types as `nimble.Matcher`, since the runners' scopes have like names. */
export const fileOf = (...statements) => `import type * as nimble from './api.js';
import type * as strict from '../strict/index.js';
${statements.join('\n')}
`

/** Fills interfaces that are empty without the strict entry. */
export const inSwitch = (...interfaces) => block("declare module '../strict/switch.js'", ...interfaces)
