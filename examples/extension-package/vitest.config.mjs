// The conformance checks make hundreds of renders.
export default { test: { testTimeout: 60_000 } }
