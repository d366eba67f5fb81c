// Under Vitest this is vi.fn().
export const mockFunction = () => jest.fn()
