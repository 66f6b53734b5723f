// What `create-next-app` writes, if it is asked for the React Compiler.
const scaffold = { cacheComponents: true, partialPrefetching: true, reactCompiler: true }

// One build checks the types for both.
const plain = { typescript: { ignoreBuildErrors: true } }

export default { outputFileTracingRoot: process.env.PROJECT_ROOT, ...(process.env.CACHE_COMPONENTS ? scaffold : plain) }
