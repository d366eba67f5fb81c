// The entry `nimble-matchers/strict`. Loading it turns the switch on; strict/switch.d.ts explains the design.
import './generated/strict-methods.js'
import './generated/strict-values.js'
