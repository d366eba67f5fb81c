export * from './expect.js'
