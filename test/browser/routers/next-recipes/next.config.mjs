export default { outputFileTracingRoot: process.env.PROJECT_ROOT }
